import type { InferOutput } from 'valibot';
import { fields, flag, id, known, link, list, number, text } from '../tolerant.ts';

export const connection = fields(
  { id },
  {
    address: text,
    state: known<'RINGING' | 'CONNECTED' | 'INACTIVE'>(),
    incoming: flag,
    answerable: flag,
    authState: text,
    callInfo: text,
    callType: text,
    canAddVideo: flag,
    /** Probably Q.850. */
    causeCode: number,
    /** Milliseconds since 1970. */
    startTime: number,
    /** Seconds. */
    duration: number,
    encrypted: flag,
    groupname: text,
    grouptype: text,
    mediaCount: number,
    mediaType: text,
    parentConfId: id,
    percentConnected: number,
    rate: number,
    referredBy: text,
    terminals: list(link),
    type: text,
    videoEscalationState: text,
  },
);
export type Connection = InferOutput<typeof connection>;

export const terminal = fields(
  { id },
  {
    name: text,
    callerID: text,
    address: text,
    systemID: text,
    muted: flag,
    muteLocked: flag,
    holdState: known<'NOTHELD'>(),
    termType: text,
    canSupportMediaStatus: flag,
    parentConfId: id,
    parentConnectionId: id,
    fullDescription: flag,
    mediaServerType: text,
    streamsState: text,
  },
);
export type Terminal = InferOutput<typeof terminal>;

const capabilities = fields(
  {},
  {
    canAcquireChair: flag,
    canAcquireFloor: flag,
    canAddTerminal: flag,
    canAddVideo: flag,
    canBlastDial: flag,
    canEscalateCall: flag,
    canGetRoster: flag,
    canHangupConference: flag,
    canHoldConf: flag,
    canJoinCCCP: flag,
    canJoinChairControlConf: flag,
    canJoinInternalConf: flag,
    canJoinMRC: flag,
    canLeaveConference: flag,
    canMuteConference: flag,
    canMuteTerminal: flag,
    canPresent: flag,
    canRemoveTerminal: flag,
    canShowCloseWide: flag,
    canSupportSecurityClassification: flag,
    cannotJoinConf: flag,
  },
);

export const conference = fields(
  { id },
  {
    connections: list(connection),
    terminals: list(terminal),
    capabilities,
    startTime: number,
    duration: number,
    holdStartTime: number,
    holdState: known<'NOTHELD'>(),
    isActive: flag,
    isHolding: flag,
    isMute: flag,
    isSvcConference: flag,
    isWaitingInLobby: flag,
    mediaServerControlEvent: text,
    mediaServerType: text,
  },
);
export type Conference = InferOutput<typeof conference>;

export const mediaStream = fields(
  {},
  {
    connectionID: id,
    termId: id,
    prevTermId: id,
    uniqueId: id,
    index: number,
    address: text,
    mediaDirection: known<'TX' | 'RX'>(),
    mediaType: known<'AUDIO' | 'VIDEO'>(),
    mediaState: known<'OPENED'>(),
    mediaStream: text,
    mediaAlgorithm: text,
    mediaFormat: text,
    activeAnnexes: text,
    encryptionAlgorithm: text,
    encryptionMode: text,
    encryptionType: text,
    errorConcealment: text,
    bitRate: number,
    actualBitRate: number,
    frameRate: number,
    actualFrameRate: number,
    totalPackets: number,
    packetLoss: number,
    percentPacketLoss: number,
    numberOfErrors: number,
    jitter: number,
    maxJitter: number,
    latency: number,
    quality: number,
    reservationError: text,
    reservationProtocol: text,
    reservationState: text,
  },
);
export type MediaStream = InferOutput<typeof mediaStream>;

export const loggedCall = fields(
  {},
  {
    rowId: id,
    address: text,
    name: text,
    callerId: text,
    callType: text,
    causeCode: number,
    connected: flag,
    outgoingCall: flag,
    /** Milliseconds since 1970. */
    startTime: number,
    endTime: number,
    /** Seconds. */
    duration: number,
    rate: number,
    transportType: text,
    type: text,
  },
);
export type LoggedCall = InferOutput<typeof loggedCall>;
