import type { CallLog } from './callLog.ts';
import { makeCamera, type Camera } from './cameras.ts';
import { steadyTime, type Clock } from './clock.ts';

export type Stream = 'audioRx' | 'audioTx' | 'videoRx' | 'videoTx';

/** Percent of packets lost, for each stream. `Rx` is what the room receives. */
export type PacketLoss = Partial<Record<Stream, number>>;

/** The other side of the room's calls. */
export interface FarEnd {
  muted: boolean;
  videoHidden: boolean;
  /** Its video is hidden and it may not show it again. */
  videoLocked: boolean;
  held: boolean;
  inLobby: boolean;
  encrypted: boolean;
  packetLoss: PacketLoss;
}

export interface Dialling {
  address: string;
  name?: string;
  dialType?: string | null;
  rate?: number | null;
  meetingId?: string;
}

export interface SimulatedConnection {
  id: string;
  terminalId: string;
  address: string;
  name: string;
  callType: 'SIP' | 'H323';
  video: boolean;
  rate: number;
  incoming: boolean;
  meetingId?: string;
  state: 'RINGING' | 'CONNECTED' | 'DISCONNECTED';
  causeCode: number;
  /** By the device's clock. */
  startTime: number;
  /** By the steady clock, as is `changesAt`. */
  connectedAt?: number;
  /** When it stops ringing or, once over, leaves the list. */
  changesAt: number;
  /** The call has ended, but is still listed in its last state. */
  hungUp: boolean;
  camera?: Camera;
}

const NORMAL_CLEARING = 16;
const NO_ANSWER = 19;
export const REJECTED = 21;
/** Words in an address, and the Q.850 cause with which a call to it fails. */
const failures: [RegExp, number][] = [
  [/busy/i, 17],
  [/reject/i, REJECTED],
  [/unknown|invalid/i, 1],
  [/noanswer/i, NO_ANSWER],
];
const RINGS_WITHOUT_ANSWER = 20;
const HUNG_UP_LISTED_MS = 500;
/** Long enough for a slow poller to see the cause. */
const FAILED_LISTED_MS = 3000;

export function causeOfFailure(address: string): number | undefined {
  return failures.find(([words]) => words.test(address))?.[1];
}

export function isAnswerable({ incoming, state }: SimulatedConnection): boolean {
  return incoming && state === 'RINGING';
}

export function isLive({ hungUp, state }: SimulatedConnection): boolean {
  return !hungUp && state !== 'DISCONNECTED';
}

export function secondsConnected({ connectedAt }: SimulatedConnection): number {
  return connectedAt === undefined ? 0 : (steadyTime() - connectedAt) / 1000;
}

export class Calls {
  readonly farEnd: FarEnd = {
    muted: false,
    videoHidden: false,
    videoLocked: false,
    held: false,
    inLobby: false,
    encrypted: true,
    packetLoss: {},
  };
  /** From the first incoming call on, the PENDING conference stays listed, if empty. */
  hasRung = false;
  readonly #ringMs: number;
  readonly #clock: Clock;
  readonly #log: CallLog;
  #connections: SimulatedConnection[] = [];
  #made = 0;

  constructor(ringMs: number, clock: Clock, log: CallLog) {
    this.#ringMs = ringMs;
    this.#clock = clock;
    this.#log = log;
  }

  /** Applies every timed change that has become due since the last call. */
  catchUp(): void {
    const now = steadyTime();
    for (const connection of this.#connections) {
      if (!isLive(connection) || connection.changesAt > now) continue;
      const cause = causeOfFailure(connection.address);
      if (cause === undefined) this.#connect(connection, connection.changesAt);
      else this.#fail(connection, cause);
    }
    this.#connections = this.#connections.filter(({ changesAt }) => changesAt > now);
  }

  listed(): SimulatedConnection[] {
    this.catchUp();
    return [...this.#connections];
  }

  live(): SimulatedConnection[] {
    return this.listed().filter(isLive);
  }

  farCameras(): Camera[] {
    return this.live().flatMap(({ camera }) => camera ?? []);
  }

  dial(dialling: Dialling): SimulatedConnection {
    const rings = causeOfFailure(dialling.address) === NO_ANSWER ? RINGS_WITHOUT_ANSWER : 1;
    return this.#add(dialling, false, steadyTime() + rings * this.#ringMs);
  }

  ring(name: string, address: string): SimulatedConnection {
    this.hasRung = true;
    return this.#add({ name, address }, true, Infinity);
  }

  answer(connection: SimulatedConnection): void {
    this.#connect(connection, steadyTime());
  }

  hangUp(connection: SimulatedConnection, cause = NORMAL_CLEARING): void {
    // A failed call is in the log already.
    if (isLive(connection)) this.#log.add(connection, cause, secondsConnected(connection));
    connection.hungUp = true;
    connection.changesAt = isAnswerable(connection) ? 0 : steadyTime() + HUNG_UP_LISTED_MS;
    if (this.live().length === 0) this.changeFarEnd({ held: false, inLobby: false });
  }

  dropAll(): void {
    for (const connection of this.live()) this.hangUp(connection);
    this.#connections = [];
    this.hasRung = false;
  }

  changeFarEnd(change: Partial<FarEnd>): void {
    this.catchUp();
    const given = Object.entries(change).filter(([, value]) => value !== undefined);
    Object.assign(this.farEnd, Object.fromEntries(given));
  }

  #add(dialling: Dialling, incoming: boolean, changesAt: number): SimulatedConnection {
    const { address, name = '', meetingId } = dialling;
    const dialType = dialling.dialType ?? 'AUTO';
    const video = !/VOICE|POTS|SPEAKERPHONE/.test(dialType);
    const connection: SimulatedConnection = {
      // From 1, since PolyDialer takes 0 for a failed dial.
      id: String(this.#made + 1),
      // Never equal to a connection's id, to catch a client that confuses the two.
      terminalId: String(this.#made + 1001),
      address,
      name,
      callType: dialType.includes('H323') || /^h323:/i.test(address) ? 'H323' : 'SIP',
      video,
      rate: dialling.rate || (video ? 2048 : 64),
      incoming,
      meetingId,
      state: 'RINGING',
      causeCode: 0,
      startTime: this.#clock.now(),
      changesAt,
      hungUp: false,
    };
    this.#made += 1;
    this.#connections.push(connection);
    return connection;
  }

  #connect(connection: SimulatedConnection, at: number): void {
    connection.state = 'CONNECTED';
    connection.connectedAt = at;
    connection.startTime = Math.round(this.#clock.now() - (steadyTime() - at));
    connection.changesAt = Infinity;
    if (/lobby/i.test(connection.address)) this.farEnd.inLobby = true;
    if (!connection.video) return;
    const taken = this.#connections.filter(isLive).map(({ camera }) => camera?.index ?? 0);
    const name = connection.name || connection.address;
    connection.camera = makeCamera(Math.max(0, ...taken) + 1, { name, near: false });
  }

  #fail(connection: SimulatedConnection, cause: number): void {
    connection.state = 'DISCONNECTED';
    connection.causeCode = cause;
    connection.changesAt += FAILED_LISTED_MS;
    this.#log.add(connection, cause, 0);
  }
}
