import { strToU8, zipSync } from 'fflate';
import * as v from 'valibot';
import { ROOM_PIN } from '../device/collaboration.ts';
import type { Device } from '../device/device.ts';
import { Refusal } from '../device/refusal.ts';
import { photograph } from '../picture/photograph.ts';
import { attachment, done, json, noContent, type Reply } from './reply.ts';
import { bodyOf, type Handler, type Routes } from './request.ts';

function behindPin(handler: Handler): Handler {
  return (device, request) => {
    if (request.query.pin !== ROOM_PIN) throw new Refusal(403, 'The PIN is wrong.');
    return handler(device, request);
  };
}

function savedContent({ settings, clock }: Device): Reply {
  const zip = zipSync({
    'slide-1.jpg': [photograph('content', { pan: 0, tilt: 0, zoom: 0 }), { level: 0 }],
    'session.txt': strToU8(`Saved in ${settings.name} at ${clock.local()}\n`),
  });
  return attachment('content.zip', 'application/zip', zip);
}

export const collaborationRoutes: Routes = {
  'GET /rest/collaboration': ({ collaboration }) =>
    json({ id: 'Local Session', state: collaboration.state }),

  'POST /rest/collaboration'({ collaboration }, request) {
    bodyOf(request, v.strictObject({ action: v.literal('END') }));
    if (collaboration.state !== 'ACTIVE') return noContent;
    collaboration.end();
    return done;
  },

  'POST /rest/collaboration/content': behindPin(({ collaboration, clock }) => {
    if (!collaboration.canSave) return noContent;
    const id = String(clock.now());
    collaboration.saves.add(id);
    return json({ context_id: id });
  }),

  'GET /rest/collaboration/content': behindPin((device, { query }) =>
    device.collaboration.saves.has(query['context-id'] ?? '') ? savedContent(device) : noContent,
  ),

  'GET /rest/collaboration/content/all': behindPin((device) =>
    device.collaboration.canSave ? savedContent(device) : noContent,
  ),

  // A GET that writes when it is given a status.
  'GET /rest/collaboration/contentsavestatus': behindPin(({ collaboration }, { query }) => {
    const status = query.status?.toLowerCase();
    if (status !== undefined && status !== 'true' && status !== 'false') {
      throw new Refusal(400, 'Invalid status: expected true or false.');
    }
    if (status) collaboration.saving = status === 'true';
    return json(collaboration.saving);
  }),
};
