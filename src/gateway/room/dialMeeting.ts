import { dialTypeOf } from '../../joining/services.ts';
import { deviceCanDial } from '../../room/meetings.ts';
import { isGone } from '../../videoos/errors.ts';
import { areas, prepare, type Meeting, type PreparedRequest } from '../../videoos/index.ts';
import { callThrough } from '../../videoos/transport.ts';
import { Problem } from '../problem.ts';
import type { Room } from './room.ts';

const { calendar, conferences } = areas;

const READ_TIMEOUT_MS = 2500;
// For the read and the dial together. It ends before the panel's own wait does.
const JOIN_TIMEOUT_MS = 4400;

/** Reads the meeting anew, since it may have been changed or cancelled since the last poll. */
async function readMeeting(room: Room, id: string): Promise<Meeting> {
  const signal = AbortSignal.timeout(READ_TIMEOUT_MS);
  const call = callThrough((request) => room.queue.send(request, { priority: 'command', signal }));
  try {
    return await call(calendar.getMeeting, id);
  } catch (error) {
    if (signal.aborted) {
      throw new Problem('deviceSilent', 'The device did not answer in time.', { notSent: true });
    }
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
