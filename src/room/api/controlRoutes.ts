// The gateway's routes for displays, controls and problem reports, under `/api/rooms/{id}`.
import * as v from 'valibot';
import { matching } from '../../videoos/exact.ts';
import { undocumented as route } from '../../videoos/operation.ts';
import type { ControlResult } from '../controls.ts';
import { MAX_NOTE_LENGTH, REPORT_KINDS } from '../reports.ts';
import { ours } from './routes.ts';

/** Answers when the last step has ended, which may be after a projector's warm-up. */
export const runControl = route({
  method: 'POST',
  path: '/controls/{controlId}/run',
  reply: ours<ControlResult>(),
  timeoutMs: 300_000,
});

export const switchDisplay = route({
  method: 'PUT',
  path: '/displays/{displayId}',
  body: v.strictObject({ on: v.boolean() }),
  timeoutMs: 17_000,
});

const note = v.pipe(
  matching(/^[\t\n\r\P{Cc}]*$/u, 'text without control characters'),
  v.maxLength(MAX_NOTE_LENGTH, `Expected at most ${MAX_NOTE_LENGTH} characters`),
);

export const reportProblem = route({
  method: 'POST',
  path: '/problems',
  body: v.strictObject({ kind: v.picklist(REPORT_KINDS), note: v.optional(note) }),
});

export const clearProblem = route({ method: 'DELETE', path: '/problems/{problemId}' });
