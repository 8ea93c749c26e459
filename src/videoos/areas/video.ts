import * as v from 'valibot';
import { documented } from '../operation.ts';
import { result } from '../tolerant.ts';

/** Tells whether the room's video is hidden. */
export const getHidden = documented({
  method: 'GET',
  path: '/rest/video/local/mute',
  reply: result,
});

/** Hides or shows the room's video. */
export const setHidden = documented({
  method: 'POST',
  path: '/rest/video/local/mute',
  body: v.strictObject({ mute: v.boolean() }),
});

/** Tells whether the far end's video is hidden. */
export const getFarHidden = documented({
  method: 'GET',
  path: '/rest/video/remote/{confID}/mute',
  reply: result,
});

/** Tells whether the far end's video is locked hidden. */
export const getFarLocked = documented({
  method: 'GET',
  path: '/rest/video/remote/{confID}/mutelock',
  reply: result,
});
