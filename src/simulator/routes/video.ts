import * as v from 'valibot';
import { connectionsOf } from './conferences.ts';
import { json, outcome } from './reply.ts';
import { bodyOf, type Routes } from './request.ts';

export const videoRoutes: Routes = {
  'GET /rest/video/local/mute': ({ modes }) => json({ result: modes.videoHidden }),
  'POST /rest/video/local/mute'({ modes }, request) {
    modes.videoHidden = bodyOf(request, v.strictObject({ mute: v.boolean() })).mute;
    return outcome();
  },
  'GET /rest/video/remote/{confID}/mute'(device, request) {
    connectionsOf(device, request);
    return json({ result: device.calls.farEnd.videoHidden });
  },
  'GET /rest/video/remote/{confID}/mutelock'(device, request) {
    connectionsOf(device, request);
    return json({ result: device.calls.farEnd.videoLocked });
  },
};
