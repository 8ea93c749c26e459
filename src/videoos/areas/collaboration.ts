import * as v from 'valibot';
import { filledLine, line } from '../exact.ts';
import { documented } from '../operation.ts';
import { fields, id, known } from '../tolerant.ts';

const state = known<'INACTIVE' | 'ACTIVE' | 'READY' | 'DISCONNECTING'>();

/** Reads the collaboration session's id and state. */
export const get = documented({
  method: 'GET',
  path: '/rest/collaboration',
  reply: v.pipe(
    fields({}, { id, state, SessionId: id, sessionState: state }),
    v.transform((reply) => ({
      id: reply.id ?? reply.SessionId,
      state: reply.state ?? reply.sessionState,
    })),
  ),
});

/** Ends the collaboration session. */
export const act = documented({
  method: 'POST',
  path: '/rest/collaboration',
  body: v.strictObject({ action: v.literal('END') }),
});

/** Starts saving the session's content. Resolves to nothing when there is none. */
export const saveContent = documented({
  method: 'POST',
  path: '/rest/collaboration/content',
  query: v.strictObject({ pin: line }),
  reply: v.optional(fields({ context_id: id }, {})),
});

/** Streams what `saveContent` saved; its `context_id` goes out as `context-id`. */
export const downloadSaved = documented({
  method: 'GET',
  path: '/rest/collaboration/content',
  query: v.strictObject({ pin: line, 'context-id': filledLine }),
  download: true,
  lane: 'bulk',
  timeoutMs: 60_000,
});

/** Allows or forbids saving content when given `status`. Its reply has no known shape. */
export const saveStatus = documented({
  method: 'GET',
  path: '/rest/collaboration/contentsavestatus',
  query: v.strictObject({ pin: line, status: v.optional(v.picklist(['true', 'false'])) }),
  reply: v.unknown(),
  effect: 'writes',
});

/** Streams all of the session's content as a ZIP. */
export const downloadAll = documented({
  method: 'GET',
  path: '/rest/collaboration/content/all',
  query: v.strictObject({ pin: line }),
  download: true,
  lane: 'bulk',
  timeoutMs: 60_000,
});
