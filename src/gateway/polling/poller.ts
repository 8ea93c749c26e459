import { isDeepStrictEqual } from 'node:util';
import { createActor } from 'xstate';
import { UNKNOWN, type DeviceLink, type Fault, type Part, type Parts } from '../../room/state.ts';
import type { Call, CallOptions, Operation } from '../../videoos/index.ts';
import { parameterNames } from '../../videoos/operation.ts';
import { linkAfter, linkMachine } from './linkMachine.ts';
import { Pacer, type EndTurn } from './pacer.ts';
import { Poll, tempoOf, type PollHost } from './poll.ts';
import { SCHEDULE } from './schedule.ts';

// Enough for a handshake and a request over a link with 2 s of latency.
const READ_TIMEOUT_MS = 4400;
// Longer than the gap between two long polls of a panel that retries.
const WATCH_LINGER_MS = 5000;
const LOST_WITH_LINK = { audio: null, video: null, calls: null };

export interface PollerListener {
  /** A part was read or lost. `startedAt` is when its read began, if there was one. */
  onPart(part: Part, startedAt: number | undefined, changed: boolean): void;
  onLink(link: DeviceLink, error: unknown): void;
}

/** A `call` that gives every request the same options. */
function withOptions(call: Call, options: CallOptions): Call {
  const untyped = call as (op: Operation, ...args: unknown[]) => never;
  return (op, ...args) => {
    const count = parameterNames(op).length + Number(Boolean(op.body ?? op.query));
    return untyped(op, ...Array.from({ length: count }, (_, at) => args[at]), options);
  };
}

/** Reads one device for all of its panels. */
export class Poller implements PollHost {
  readonly pacer: Pacer;
  readonly parts: Parts = { ...UNKNOWN };
  /** As last read with success, however long ago: good for an overview, but not for a panel. */
  readonly lastKnown: Parts = { ...UNKNOWN };
  readonly faults: Partial<Record<Part, Fault>> = {};
  readonly counts = { answered: 0, failed: 0 };
  link: DeviceLink = 'connecting';
  watched = false;
  closed = false;

  private readonly judge = createActor(linkMachine);
  private readonly polls: Map<Part, Poll>;
  private readonly subjects = new Map<Part, string | undefined>();
  private readonly unwatch = setTimeout(() => (this.watched = false), WATCH_LINGER_MS).unref();

  constructor(
    private readonly call: Call,
    readonly pollMs: number,
    private readonly listener: PollerListener,
  ) {
    this.pacer = new Pacer(tempoOf(pollMs));
    const parts = Object.keys(SCHEDULE) as Part[];
    this.polls = new Map(parts.map((part) => [part, new Poll(part, this)]));
  }

  get down(): boolean {
    return this.link !== 'online' && this.link !== 'connecting';
  }

  start(): void {
    this.judge.on('probe', () => this.wakeLive());
    this.judge.subscribe(({ value, context: { error } }) => {
      if (value === 'connecting') return;
      this.setLink(value === 'down' ? (linkAfter(error) ?? 'unreachable') : 'online', error);
    });
    this.judge.start();
    this.wakeLive();
  }

  /** Someone is looking. Returns whether nobody was, in which case a round starts. */
  watch(): boolean {
    if (this.closed) return false;
    this.unwatch.refresh();
    if (this.watched) return false;
    this.watched = true;
    this.wakeLive();
    if (this.link === 'online') this.wakeOthers(false);
    return true;
  }

  readBack(parts: readonly Part[]): void {
    if (this.closed) return;
    for (const part of parts) this.polls.get(part)?.readBack();
  }

  /** Reads a part once, and leaves the state alone. Each request but `endTurn`'s waits its turn. */
  async read<P extends Part>(part: P, signal?: AbortSignal, endTurn?: EndTurn): Promise<Parts[P]> {
    const live = SCHEDULE[part].every === 'live' ? 'extra' : undefined;
    const lane = live ? 'live' : 'background';
    const send = withOptions(this.call, { signal, lane, timeoutMs: READ_TIMEOUT_MS });
    const turns = [endTurn];
    const call: Call = async (op, ...args) => {
      const end = turns.pop() ?? (await this.pacer.wait({ patienceMs: 0, live }, signal));
      this.judge.send({ type: 'asked' });
      return send(op, ...args).finally(end);
    };
    try {
      const value = await SCHEDULE[part].read(call, this.parts);
      this.counts.answered += 1;
      if (!this.closed) this.judge.send({ type: 'answered' });
      return value;
    } catch (error) {
      if (signal?.aborted || this.closed) throw error;
      this.counts.failed += 1;
      this.judge.send(linkAfter(error) ? { type: 'lost', error } : { type: 'answered' });
      throw error;
    }
  }

  report(part: Part, value: Parts[Part], fault?: Fault, startedAt?: number): void {
    const changed = fault !== this.faults[part] || !isDeepStrictEqual(value, this.parts[part]);
    Object.assign(this.parts, { [part]: value });
    if (startedAt !== undefined && !fault) Object.assign(this.lastKnown, { [part]: value });
    this.faults[part] = fault;
    if (changed && this.link === 'online') this.followSubjects();
    this.listener.onPart(part, startedAt, changed);
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.unwatch);
    this.judge.stop();
    for (const poll of this.polls.values()) poll.close();
    this.pacer.close();
    // Stopping a camera can take seconds, and nothing keeps the mute true meanwhile.
    this.link = 'connecting';
    Object.assign(this.parts, LOST_WITH_LINK);
  }

  private setLink(link: DeviceLink, error: unknown): void {
    if (link === this.link) return;
    this.link = link;
    if (link === 'online') {
      this.wakeOthers(true);
      this.followSubjects();
    } else {
      // The live polls go on as probes. The rest keep their values, so the screen keeps its shape.
      for (const poll of this.polls.values()) if (!poll.live) poll.park();
      Object.assign(this.parts, LOST_WITH_LINK);
    }
    this.listener.onLink(link, error);
  }

  private wakeLive(): void {
    for (const poll of this.polls.values()) if (poll.live) poll.wake(true);
  }

  private wakeOthers(eager: boolean): void {
    for (const [part, poll] of this.polls) {
      const { about } = SCHEDULE[part];
      if (poll.live || (about && about(this.parts, this.faults) === undefined)) continue;
      poll.wake(eager || this.parts[part] === null);
    }
  }

  /** Starts, repeats or ends the reads that depend on other parts, such as those of a call. */
  private followSubjects(): void {
    for (const [part, poll] of this.polls) {
      const subject = SCHEDULE[part].about?.(this.parts, this.faults);
      if (subject === this.subjects.get(part)) continue;
      this.subjects.set(part, subject);
      if (subject !== undefined) {
        poll.wake(part === 'meetings');
      } else {
        poll.park();
        Object.assign(this.parts, { [part]: null });
        this.faults[part] = undefined;
      }
    }
  }
}
