import type { Joining } from '../../room/meetings.ts';
import { intervalOf, PART_NAMES, ROWS, timeScaleOf } from '../../room/parts.ts';
import type { Fault, Part, Parts } from '../../room/state.ts';
import { ForbiddenError, isUnsupported, type Operation } from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { callThrough } from '../../videoos/transport.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import { fewerThanAt } from '../device/readBudget.ts';
import { Problem } from '../problem.ts';
import { REASONS, type Reason, type RoomStore } from './roomStore.ts';

interface Schedule {
  /** Why the next read should not wait for its time. */
  reason?: Reason;
  /** The read that is in the queue, and has not been sent. */
  queued?: { reason?: Reason };
  open: number;
  last?: { askedAt: number; endedAt: number; tookMs: number; fault: Fault | undefined };
  /** Since when its reads have had the same kind of outcome. */
  steadySince: number;
}

// Enough for a handshake and a request over a link with 2 s of latency.
const READ_TIMEOUT_MS = 4400;
// Longer than the gap between two long polls of a panel that retries.
const WATCH_LINGER_MS = 5000;
const UNWATCHED_MS = 30_000;
const PROBE_MS = 1000;
const RETRY_MS = 2500;
const UNSUPPORTED_MS = 60_000;
const MAX_REST_MS = 700;
// A read and its rest. Any longer, and the mute would run out before the next reply.
const MAX_ROUND_MS = 2300;

const urgencyOf = (reason?: Reason): number => (reason ? REASONS.indexOf(reason) : -1);

function faultOf(error: unknown): Fault {
  if (isUnsupported(error)) return 'unsupported';
  return error instanceof ForbiddenError ? 'refused' : 'failed';
}

/** Puts each part's read into the queue when it is due, and its outcome into the store. */
export class PartReader {
  readonly counts = { answered: 0, failed: 0 };
  /** While the device announces calls, they are polled half as often, to leave room for early reads. */
  hasEvents = false;
  private readonly schedules = new Map(
    PART_NAMES.map((part) => [part, { open: 0, steadySince: 0 } as Schedule]),
  );
  private readonly alwaysWatched = new Set<Part>();
  private watchedUntil = -Infinity;
  /** When the last three reads for an event were asked for. */
  private eventReadsAt: number[] = [];
  private readonly parsed = new Map<Operation, { body: unknown; reply: unknown }>();
  private timer: NodeJS.Timeout | undefined;
  private running = false;

  constructor(
    private readonly store: RoomStore,
    private readonly queue: Pick<DeviceQueue, 'send' | 'cancel'>,
    private readonly pollMs: number,
    private readonly joining?: Joining,
  ) {}

  start(): void {
    this.running = true;
    this.readDue();
  }

  close(): void {
    this.running = false;
    clearTimeout(this.timer);
    for (const part of PART_NAMES) this.queue.cancel(part);
  }

  /** Whether a panel is open or, with a part, whether anything follows that part. */
  isWatched(part?: Part): boolean {
    return performance.now() < this.watchedUntil || (!!part && this.alwaysWatched.has(part));
  }

  /** A panel is open. Returns whether none was. */
  watch(): boolean {
    const isNew = !this.isWatched();
    this.watchedUntil = performance.now() + WATCH_LINGER_MS;
    if (isNew) this.readDue();
    return isNew;
  }

  /** Keeps these parts fresh from now on, with no panel open. */
  watchAlways(parts: readonly Part[]): void {
    for (const part of parts) this.alwaysWatched.add(part);
    this.readDue();
  }

  readEarly(part: Part, reason: Reason): void {
    const schedule = this.schedules.get(part);
    if (!schedule || urgencyOf(reason) <= urgencyOf(schedule.reason)) return;
    schedule.reason = reason;
    // The store may be in the middle of a change.
    queueMicrotask(this.readDue);
  }

  readonly readDue = (): void => {
    if (!this.running) return;
    clearTimeout(this.timer);
    const now = performance.now();
    let next = Infinity;
    for (const [part, schedule] of this.schedules) {
      const dueAt = this.dueAt(part, schedule);
      if (dueAt <= now) void this.read(part, schedule);
      else next = Math.min(next, dueAt);
    }
    if (next < Infinity) this.timer = setTimeout(this.readDue, Math.ceil(next - now));
  };

  private dueAt(part: Part, schedule: Schedule): number {
    const { reason, queued, open } = schedule;
    // A second read may pass one that hangs, or take the place of a less urgent one in the queue.
    const mayRead = queued ? urgencyOf(reason) > urgencyOf(queued.reason) : open < 2;
    if (reason && reason !== 'event' && mayRead) return 0;
    // A flood of events gets two reads a second, and a third where a read takes the place of a poll.
    const perSecond = ROWS[part].every === 'live' ? 3 : 2;
    const forEvent =
      reason && mayRead ? fewerThanAt(perSecond, this.eventReadsAt) + 1000 : Infinity;
    return open > 0 ? forEvent : Math.min(forEvent, this.scheduledAt(part, schedule));
  }

  private scheduledAt(part: Part, { reason, last, steadySince }: Schedule): number {
    const { every, about } = ROWS[part];
    const { link } = this.store;
    // Without a link the live polls go on as probes.
    if (every !== 'live' && (link !== 'online' || !this.store.applies(part))) return Infinity;
    if (!last) return 0;
    const { askedAt, endedAt, tookMs, fault } = last;
    const awaitsEvent = this.hasEvents && part === 'calls' && !reason;
    const everyMs = intervalOf(part, this.pollMs) * (awaitsEvent ? 2 : 1);
    if (!this.isWatched(part)) return endedAt + Math.max(UNWATCHED_MS, everyMs);
    if (link !== 'online') return askedAt + PROBE_MS;
    const retryMs = Math.min(everyMs, RETRY_MS);
    // A device that is starting says 404 too, so a route is given up only step by step.
    if (fault === 'unsupported' && every !== 'live') {
      const longestMs = about ? everyMs : UNSUPPORTED_MS * timeScaleOf(this.pollMs);
      return endedAt + Math.min(Math.max(retryMs, endedAt - steadySince), longestMs);
    }
    if (fault) return endedAt + retryMs;
    // A slow device gets a rest, in which the less urgent reads have their turn.
    const restMs = Math.min(2 * tookMs, MAX_REST_MS, MAX_ROUND_MS - tookMs);
    return endedAt + Math.max(everyMs - tookMs, restMs);
  }

  private optionsFor(part: Part, { reason, last }: Schedule): QueueOptions {
    const { every, maxAgeMs, duringHold } = ROWS[part];
    const options = { key: part, timeoutMs: READ_TIMEOUT_MS, duringHold, dueBy: duringHold && 0 };
    // A read-back belongs to its write, and is not counted.
    if (reason === 'write') return { ...options, priority: 'live' };
    if (every === 'live' || urgencyOf(reason) > 0)
      return { ...options, priority: 'live', budget: 'any' };
    if (maxAgeMs) return { ...options, priority: 'live', budget: 'spare' };
    // First reads go in the order of the table. Later, a part that is read seldom can wait longer.
    const waitMs = reason ? 0 : intervalOf(part, this.pollMs) / 4;
    const dueBy = last ? performance.now() + waitMs : PART_NAMES.indexOf(part);
    return { ...options, priority: 'background', budget: 'spare', dueBy };
  }

  /** An unchanged reply comes as the same `body` as before, and needs no second check. */
  private readonly parse = (op: Operation, body: unknown): unknown => {
    const last = this.parsed.get(op);
    if (last && last.body === body) return last.reply;
    const reply = parseReply(op, body);
    this.parsed.set(op, { body, reply });
    return reply;
  };

  private async read(part: Part, schedule: Schedule): Promise<void> {
    const askedAt = performance.now();
    if (schedule.queued) this.queue.cancel(part);
    if (schedule.reason === 'event')
      this.eventReadsAt = [askedAt, ...this.eventReadsAt.slice(0, 2)];
    const queued = (schedule.queued = { reason: schedule.reason });
    let sentAt: number | undefined;
    const onSent = (): void => {
      sentAt ??= performance.now();
      if (schedule.queued === queued) schedule.queued = schedule.reason = undefined;
    };
    const options = { ...this.optionsFor(part, schedule), onSent };
    const call = callThrough((request) => this.queue.send(request, options), this.parse);
    let value: Parts[Part] = null;
    let fault: Fault | undefined;
    let wasReplaced = false;
    schedule.open += 1;
    try {
      value = await ROWS[part].read(call, this.store.readings, this.joining);
    } catch (error) {
      wasReplaced = error instanceof Problem && error.code === 'tooLate';
      fault = faultOf(error);
    }
    schedule.open -= 1;
    if (!this.running || wasReplaced) return;
    onSent();
    const endedAt = performance.now();
    const readAt = sentAt ?? endedAt;
    if (fault !== schedule.last?.fault) schedule.steadySince = endedAt;
    schedule.last = { askedAt, endedAt, tookMs: endedAt - readAt, fault };
    this.counts[fault ? 'failed' : 'answered'] += 1;
    this.store.accept(part, readAt, value, fault);
    this.readDue();
  }
}
