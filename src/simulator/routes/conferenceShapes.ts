import { isAnswerable, secondsConnected, type SimulatedConnection } from '../device/calls.ts';
import type { Device } from '../device/device.ts';
import { link } from './reply.ts';

/** Every call that is dialled or answered joins this conference. */
export const ACTIVE = '0';
/** Calls that wait for an answer are listed in this one. */
export const PENDING = 'PENDING';

const lacking = Object.fromEntries(
  `canAcquireChair canAcquireFloor canAddVideo canEscalateCall canGetRoster canHoldConf canJoinCCCP
  canJoinChairControlConf canJoinInternalConf canJoinMRC canMuteConference canMuteTerminal
  canShowCloseWide canSupportSecurityClassification cannotJoinConf`
    .split(/\s+/)
    .map((capability) => [capability, false]),
);

export function conferenceIdOf(connection: SimulatedConnection): string {
  return isAnswerable(connection) ? PENDING : ACTIVE;
}

export function hasTerminal({ state }: SimulatedConnection): boolean {
  return state === 'CONNECTED';
}

export function describeConnection({ calls }: Device, connection: SimulatedConnection): object {
  const { id, address, callType, causeCode, incoming, rate, startTime, state } = connection;
  const terminal = link(`/rest/conferences/${ACTIVE}/terminals/${connection.terminalId}`, 'item');
  return {
    address,
    answerable: isAnswerable(connection),
    authState: 'NONE',
    callInfo: callType,
    callType,
    canAddVideo: false,
    causeCode,
    duration: Math.floor(secondsConnected(connection)),
    encrypted: state === 'CONNECTED' && calls.farEnd.encrypted,
    groupname: '',
    grouptype: 'NONE',
    id,
    incoming,
    mediaCount: 0,
    mediaType: connection.video ? 'AUDIOVIDEO' : 'AUDIO',
    parentConfId: conferenceIdOf(connection),
    percentConnected: state === 'CONNECTED' ? 100 : 0,
    rate,
    referredBy: '',
    startTime,
    state,
    terminals: hasTerminal(connection) ? [terminal] : [],
    type: connection.meetingId ? 'MCU' : 'ENDPOINT',
    videoEscalationState: 'NONE',
  };
}

export function describeTerminal(
  { calls: { farEnd } }: Device,
  connection: SimulatedConnection,
): object {
  return {
    address: connection.address,
    callerID: connection.address,
    canSupportMediaStatus: false,
    fullDescription: false,
    holdState: farEnd.held ? 'HELD' : 'NOTHELD',
    id: connection.terminalId,
    mediaServerType: 'MediaUnknown',
    muteLocked: false,
    muted: farEnd.muted,
    name: connection.name,
    parentConfId: ACTIVE,
    parentConnectionId: connection.id,
    streamsState: 'AVC',
    systemID: 'Simulated far end',
    termType: 'REAL',
  };
}

export function describeConference(
  device: Device,
  id: string,
  connections: SimulatedConnection[],
): object {
  const { farEnd } = device.calls;
  const first = id === ACTIVE ? connections[0] : undefined;
  const terminals = connections.filter(hasTerminal);
  const joined = terminals.length > 0;
  const capabilities = {
    ...lacking,
    canAddTerminal: true,
    canBlastDial: device.blastDial,
    canHangupConference: true,
    canLeaveConference: true,
    canPresent: true,
    canRemoveTerminal: true,
  };
  return {
    capabilities: first ? capabilities : null,
    connections: connections.map((connection) => describeConnection(device, connection)),
    duration: first ? Math.floor(secondsConnected(first)) : 0,
    holdStartTime: 0,
    holdState: joined && farEnd.held ? 'HELD' : 'NOTHELD',
    id,
    isActive: first !== undefined,
    // The far end can hold the room; no request is known for the reverse.
    isHolding: false,
    isMute: false,
    isSvcConference: false,
    isWaitingInLobby: joined && farEnd.inLobby,
    mediaServerControlEvent: 'MediaServerUnknown',
    mediaServerType: 'MediaUnknown',
    startTime: first?.startTime ?? null,
    terminals: terminals.map((connection) => describeTerminal(device, connection)),
  };
}
