import * as v from 'valibot';
import { filledLine, line, numeral } from '../exact.ts';
import { documented } from '../operation.ts';
import { fields, flag, id, known, list, number, text } from '../tolerant.ts';

const status = known<
  'DISABLED' | 'OFFLINE' | 'ONLINE' | 'CONNECTING' | 'ERR_AUTHENTICATION' | 'ERR_UNKNOWN'
>();

const meeting = fields(
  { id },
  {
    subject: text,
    /** Seconds since 1970. */
    startTime: number,
    /** Seconds. */
    duration: number,
    /** Dial strings, some empty or padded with spaces. */
    actions: list(text),
    body: text,
    canDial: flag,
    canceled: flag,
    inCall: flag,
    location: text,
    organizer: text,
    requiredAttendees: list(text),
    optionalAttendees: list(text),
    // Privacy errs on the safe side: a value that is not plainly "no" means private.
    privateMeeting: v.pipe(
      v.unknown(),
      v.transform((value) => Boolean(value) && value !== 'false'),
    ),
    recurring: flag,
    lastSyncTime: number,
  },
);
export type Meeting = v.InferOutput<typeof meeting>;

/** Tells whether the device is connected to its calendar service. */
export const getStatus = documented({
  method: 'GET',
  path: '/rest/calendar',
  reply: v.pipe(
    fields({}, { status, Status: status }),
    v.transform((reply) => ({ status: reply.status ?? reply.Status })),
  ),
});

/** Lists the next `number` meetings, or those from `start` to `end` in seconds (default: 24 hours). */
export const listMeetings = documented({
  method: 'GET',
  path: '/rest/calendar/meetings',
  query: v.optional(
    v.pipe(
      v.strictObject({
        number: v.optional(numeral(1)),
        start: v.optional(numeral(0)),
        end: v.optional(numeral(0)),
      }),
      v.check(
        (query) => query.number === undefined || (query.start ?? query.end) === undefined,
        'Expected either number, or start and end',
      ),
    ),
  ),
  reply: list(meeting),
});

/** Reads one meeting. */
export const getMeeting = documented({
  method: 'GET',
  path: '/rest/calendar/meetings/{meetingId}',
  reply: meeting,
});

/** Dials into a meeting. */
export const join = documented({
  method: 'POST',
  path: '/rest/calendar/meetings/{meetingId}',
  // The call is already ringing, so an odd reply must not invite a second one.
  reply: v.fallback(fields({}, { connectionId: id, success: flag }), {}),
});

/** Finds the calendar server that belongs to an account. */
export const discover = documented({
  method: 'POST',
  path: '/rest/calendar/discover',
  body: v.strictObject({
    domain: v.picklist(['sip', 'email']),
    email: v.optional(line),
    username: filledLine,
    password: line,
    userdomain: v.optional(line),
  }),
  reply: fields({}, { error: known<'NOERROR'>(), serverUrl: text }),
  lane: 'bulk',
  timeoutMs: 60_000,
});
