import { joinMeeting, redial } from '../../room/api/routes.ts';
import * as calendar from '../../videoos/areas/calendar.ts';
import * as conferences from '../../videoos/areas/conferences.ts';
import * as directory from '../../videoos/areas/directory.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export type Destination =
  | { kind: 'addresses'; addresses: string[]; dialType: conferences.DialType; passcode?: string }
  | { kind: 'logged'; address: string }
  | { kind: 'contact'; serverId: string; id: string }
  | { kind: 'meeting'; id: string; fromInvitation?: boolean };

const LOG_TIMEOUT_MS = 1500;

export function placeCall({ call }: RequestDeps, to: Destination): Promise<unknown> {
  // The gateway's route reads the meeting first, so it is used only where the device needs it.
  if (to.kind === 'meeting') return call(to.fromInvitation ? joinMeeting : calendar.join, to.id);
  if (to.kind === 'logged') return call(redial, { address: to.address });
  if (to.kind === 'contact') return call(directory.dial, to.serverId, to.id, { action: 'dial' });
  const { addresses, dialType, passcode } = to;
  const password = passcode ? { password: passcode } : {};
  const [address = '', another] = addresses;
  if (!another) return call(conferences.dial, { address, dialType, ...password });
  const endPointList = addresses.map((address) => ({ addresses: [{ address, dialType }] }));
  return call(conferences.dialMany, { endPointList, ...password });
}

export function hangUp({ call }: RequestDeps, conferenceIds: string[]): Promise<unknown> {
  return Promise.all(conferenceIds.map((id) => call(conferences.hangUp, id)));
}

export function respond({ call }: RequestDeps, id: string, answer: boolean): Promise<unknown> {
  return call(conferences.respond, { id, callActionType: answer ? 'ANSWER' : 'IGNORE' });
}

/** The cause code of the last call in the device's log, if that was a dial that failed. */
export async function readLastCause({ call }: RequestDeps): Promise<number | undefined> {
  const [last] = await call(conferences.listRecent, { limit: 1 }, { timeoutMs: LOG_TIMEOUT_MS });
  return last?.outgoingCall && !last.connected ? last.causeCode : undefined;
}
