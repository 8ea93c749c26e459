import type { InferOutput } from 'valibot';
import { documented } from '../operation.ts';
import { fields, id, known, list, number } from '../tolerant.ts';

const share = fields(
  {},
  {
    clientID: id,
    sourceID: number,
    sourceType: known<'MIRACAST'>(),
    /** Milliseconds since 1970. */
    start: number,
    duration: number,
    width: number,
    height: number,
    bitrate: number,
    framerate: number,
  },
);
export type ContentShare = InferOutput<typeof share>;

/** Lists, under `vars`, each piece of content that is being shared. */
export const get = documented({
  method: 'GET',
  path: '/rest/mediastats',
  reply: fields({}, { vars: list(share) }),
});
