import * as v from 'valibot';
import type { Meeting } from '../device/calendar.ts';
import type { Device } from '../device/device.ts';
import { found, Refusal } from '../device/refusal.ts';
import { json } from './reply.ts';
import { bodyOf, numberIn, type ApiRequest, type Routes } from './request.ts';

const DAY_SECONDS = 86_400;

const account = v.strictObject({
  domain: v.picklist(['sip', 'email']),
  email: v.optional(v.string()),
  username: v.optional(v.string()),
  password: v.optional(v.string()),
  userdomain: v.optional(v.string()),
});

function describe({ calls, clock }: Device, meeting: Meeting): object {
  const inCall = calls.live().some(({ meetingId }) => meetingId === meeting.id);
  return { ...meeting, inCall, lastSyncTime: clock.seconds() - (clock.seconds() % 60) };
}

function meetingOf({ calendar }: Device, { params }: ApiRequest): Meeting {
  return found(
    calendar.meetings().find(({ id }) => id === params.meetingId),
    'meeting',
  );
}

export const calendarRoutes: Routes = {
  'GET /rest/calendar': ({ calendar }) => json({ status: calendar.status }),

  'GET /rest/calendar/meetings'(device, request) {
    const [number, start, end] = ['number', 'start', 'end'].map((name) => numberIn(request, name));
    if (number !== undefined && (start ?? end) !== undefined) {
      throw new Refusal(400, 'Give number, or start and end, but not both.');
    }
    const from = start ?? device.clock.seconds();
    const until = end ?? (number === undefined ? from + DAY_SECONDS : Infinity);
    const meetings = device.calendar
      .meetings()
      .filter(({ startTime, duration }) => startTime + duration > from && startTime < until);
    return json(meetings.slice(0, number).map((meeting) => describe(device, meeting)));
  },

  'GET /rest/calendar/meetings/{meetingId}': (device, request) =>
    json(describe(device, meetingOf(device, request))),

  'POST /rest/calendar/meetings/{meetingId}'(device, request) {
    const { id, actions, canDial, canceled } = meetingOf(device, request);
    const address = actions.map((action) => action.trim()).find(Boolean);
    if (!address || !canDial || canceled) return json({ connectionId: -1, success: false });
    const connection = device.dial({ address, meetingId: id, name: 'Meeting bridge' });
    return json({ connectionId: Number(connection.id), success: true });
  },

  'POST /rest/calendar/discover'(_, request) {
    const { domain, email = '' } = bodyOf(request, account);
    const host = domain === 'sip' ? 'example.com' : /^[^@]+@([\w.-]+)$/.exec(email)?.[1];
    if (!host || /unknown|invalid/i.test(host)) return json({ error: 'NOTFOUND', serverUrl: '' });
    return json({ error: 'NOERROR', serverUrl: `https://mail.${host}/EWS/Exchange.asmx` });
  },
};
