// Dials whose address a panel is not shown whole.
import { toDialAgain, withoutSecrets } from '../../joining/secrets.ts';
import { dialTypeOf } from '../../joining/services.ts';
import { deviceCanDial } from '../../room/meetings.ts';
import { isGone } from '../../videoos/errors.ts';
import { areas, prepare, type Meeting, type PreparedRequest } from '../../videoos/index.ts';
import type { Call } from '../../videoos/operation.ts';
import { callThrough } from '../../videoos/transport.ts';
import { Problem } from '../problem.ts';
import type { Room } from './room.ts';

const { calendar, conferences } = areas;

const READ_TIMEOUT_MS = 2500;
// For the read and the dial together. It ends before the panel's own wait does.
const JOIN_TIMEOUT_MS = 4400;
// Twice what a panel lists, since calls may have been added since.
const LOGGED_CALLS = 100;

async function readBeforeDial<Result>(
  room: Room,
  read: (call: Call) => Promise<Result>,
): Promise<Result> {
  const signal = AbortSignal.timeout(READ_TIMEOUT_MS);
  const call = callThrough((request) => room.queue.send(request, { priority: 'command', signal }));
  try {
    return await read(call);
  } catch (error) {
    if (!signal.aborted) throw error;
    throw new Problem('deviceSilent', 'The device did not answer in time.', { notSent: true });
  }
}

/** Reads the meeting anew, since it may have been changed or cancelled since the last poll. */
async function readMeeting(room: Room, id: string): Promise<Meeting> {
  try {
    return await readBeforeDial(room, (call) => call(calendar.getMeeting, id));
  } catch (error) {
    if (!isGone(error)) throw error;
    room.store.hint('meetings');
    throw new Problem('notFound', 'The calendar has no such meeting.', { deviceStatus: 404 });
  }
}

async function dialFor(room: Room, meeting: Meeting): Promise<PreparedRequest> {
  if (deviceCanDial(meeting)) return prepare(calendar.join, { params: [meeting.id] });
  const address = await room.invitations.addressIn(meeting);
  if (address) {
    const data = { address, dialType: dialTypeOf(address) };
    return prepare(conferences.dial, { params: [], data });
  }
  room.store.hint('meetings');
  const why = meeting.canceled ? 'is cancelled' : 'has no address for video systems';
  throw new Problem('badInput', `The meeting ${why}.`);
}

/** Joins through the device where it can dial the meeting, else by the address in the invitation. */
export async function dialMeeting(room: Room, id: string): Promise<void> {
  const until = performance.now() + JOIN_TIMEOUT_MS;
  room.requireDevice();
  const request = await dialFor(room, await readMeeting(room, id));
  await room.commands.write(request, until - performance.now());
}

/** Dials the newest call of the log whose address is shown as `shown`. */
export async function redial(room: Room, shown: string): Promise<void> {
  const until = performance.now() + JOIN_TIMEOUT_MS;
  const { recentCalls, joinServices } = room.options;
  if (!recentCalls) throw new Problem('notAllowed', 'Recent calls are turned off in this room.');
  room.requireDevice();
  const log = await readBeforeDial(room, (call) =>
    call(conferences.listRecent, { limit: LOGGED_CALLS }),
  );
  const logged = log.find(({ address = '' }) => withoutSecrets(address, joinServices) === shown);
  if (!logged?.address) throw new Problem('notFound', 'The call log has no such call.');
  const data = { address: toDialAgain(logged.address, joinServices), dialType: 'AUTO' };
  await room.commands.write(
    prepare(conferences.dial, { params: [], data }),
    until - performance.now(),
  );
}
