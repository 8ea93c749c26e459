import type { Joining } from '../../room/meetings.ts';
import { intervalOf, PART_NAMES, ROWS, timeScaleOf } from '../../room/parts.ts';
import type { SshReader } from '../../room/partRow.ts';
import type { Fault, StorePart, StoreParts } from '../../room/state.ts';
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

export interface SshSource extends SshReader {
  /** No read starts while this is true. */
  readonly isBusy: boolean;
}

// Enough for a handshake and a request over a link with 2 s of latency.
const READ_TIMEOUT_MS = 4400;
// Longer than the gap between two long polls of a panel that retries.
const WATCH_LINGER_MS = 5000;
const UNWATCHED_MS = 30_000;
const PROBE_MS = 1000;
const RETRY_MS = 2500;
const UNSUPPORTED_MS = 60_000;
// On top of the polls, for all parts together.
const EVENT_READS_PER_SECOND = 4;
const EVENT_WINDOW_MS = 1000;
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
  /** Set in a room with SSH. */
  ssh: SshSource | undefined;
  private readonly schedules = new Map(
    PART_NAMES.map((part) => [part, { open: 0, steadySince: 0 } as Schedule]),
  );
  private readonly alwaysWatched = new Set<StorePart>();
  private watchedUntil = -Infinity;
  private readonly watchers = new Set<Promise<unknown>>();
  /** The recent reads for events. Each counts until a second after its reply. */
  private eventReads: { countsUntil: number }[] = [];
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
  isWatched(part?: StorePart): boolean {
    if (performance.now() < this.watchedUntil || this.watchers.size > 0) return true;
    return !!part && this.alwaysWatched.has(part);
  }

  /** A panel is open. Returns whether none was. */
  watch(): boolean {
    const isNew = !this.isWatched();
    this.watchedUntil = performance.now() + WATCH_LINGER_MS;
    if (isNew) this.readDue();
    return isNew;
  }

  /** Reads as for an open panel until `work` settles. */
  watchDuring(work: Promise<unknown>): void {
    this.watchers.add(work);
    const end = (): boolean => this.watchers.delete(work);
    work.then(end, end);
    queueMicrotask(this.readDue);
  }

  /** Keeps these parts fresh from now on, with no panel open. */
  watchAlways(parts: readonly StorePart[]): void {
    for (const part of parts) this.alwaysWatched.add(part);
    this.readDue();
  }

  readEarly(part: StorePart, reason: Reason): void {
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
    const readIfDue = (part: StorePart, schedule: Schedule, dueAt: number): void => {
      if (dueAt <= now) void this.read(part, schedule);
      else next = Math.min(next, dueAt);
    };
    for (const [part, schedule] of this.schedules) {
      if (!ROWS[part].overSsh) readIfDue(part, schedule, this.dueAt(part, schedule));
    }
    const overSsh = this.nextOverSsh();
    if (overSsh) readIfDue(...overSsh);
    if (next < Infinity) this.timer = setTimeout(this.readDue, Math.ceil(next - now));
  };

  private dueAt(part: StorePart, schedule: Schedule): number {
    const { reason, queued, open } = schedule;
    // A second read may pass one that hangs, or take the place of a less urgent one in the queue.
    const mayRead = queued ? urgencyOf(reason) > urgencyOf(queued.reason) : open < 2;
    if (reason && reason !== 'event' && mayRead) return 0;
    const forEvent = reason && mayRead ? this.eventReadFreeAt() : Infinity;
    return open > 0 ? forEvent : Math.min(forEvent, this.scheduledAt(part, schedule));
  }

  private eventReadFreeAt(): number {
    const ends = this.eventReads.map(({ countsUntil }) => countsUntil);
    return fewerThanAt(EVENT_READS_PER_SECOND, ends);
  }

  /** One read at a time, the longest overdue first, so that a command waits for one at most. */
  private nextOverSsh(): [StorePart, Schedule, dueAt: number] | undefined {
    if (!this.ssh || this.ssh.isBusy) return undefined;
    const schedules = [...this.schedules].filter(([part]) => ROWS[part].overSsh);
    if (schedules.some(([, { open }]) => open > 0)) return undefined;
    return schedules
      .filter(([part]) => this.store.applies(part))
      .map(([part, schedule]): [StorePart, Schedule, number] => {
        const { reason, last } = schedule;
        // A flood of events gets one read a second.
        const earlyAt = (last?.askedAt ?? 0) + (reason === 'event' ? EVENT_WINDOW_MS : 0);
        return [part, schedule, reason ? earlyAt : this.scheduledAt(part, schedule)];
      })
      .sort((a, b) => a[2] - b[2])[0];
  }

  private scheduledAt(part: StorePart, { last, steadySince }: Schedule): number {
    const { every, about } = ROWS[part];
    const { link } = this.store;
    // Without a link the live polls go on as probes.
    if (every !== 'live' && (link !== 'online' || !this.store.applies(part))) return Infinity;
    if (!last) return 0;
    const { askedAt, endedAt, tookMs, fault } = last;
    const everyMs = intervalOf(part, this.pollMs, this.alwaysWatched.has(part));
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

  private optionsFor(
    part: StorePart,
    { reason, last }: Schedule,
    isForEvent: boolean,
  ): QueueOptions {
    const { every, maxAgeMs, duringHold, early } = ROWS[part];
    // The mute's poll goes first, then what a command or a decision waits for, then the other polls.
    const isAwaited = reason === 'write' || reason === 'asked';
    const dueBy = duringHold ? 0 : isAwaited ? 1 : undefined;
    const options = { key: part, timeoutMs: READ_TIMEOUT_MS, duringHold, dueBy };
    // A read-back belongs to its write, and the reads for events have a limit of their own.
    if (reason === 'write' || isForEvent) return { ...options, priority: 'live' };
    if (every === 'live' || reason === 'asked')
      return { ...options, priority: 'live', budget: 'any' };
    if (maxAgeMs || (early && !last)) return { ...options, priority: 'live', budget: 'spare' };
    // First reads go in the order of the table. Later, a part that is read seldom can wait longer.
    const waitMs = reason ? 0 : intervalOf(part, this.pollMs) / 4;
    const place = last ? performance.now() + waitMs : PART_NAMES.indexOf(part);
    return { ...options, priority: 'background', budget: 'spare', dueBy: place };
  }

  /** An unchanged reply comes as the same `body` as before, and needs no second check. */
  private readonly parse = (op: Operation, body: unknown): unknown => {
    const last = this.parsed.get(op);
    if (last && last.body === body) return last.reply;
    const reply = parseReply(op, body);
    this.parsed.set(op, { body, reply });
    return reply;
  };

  private async read(part: StorePart, schedule: Schedule): Promise<void> {
    const askedAt = performance.now();
    if (schedule.queued) this.queue.cancel(part);
    const row = ROWS[part];
    const { readings } = this.store;
    const isForEvent =
      schedule.reason === 'event' && !row.overSsh && this.eventReadFreeAt() <= askedAt;
    const counted = { countsUntil: Infinity };
    if (isForEvent) {
      this.eventReads = [...this.eventReads.filter((one) => one.countsUntil > askedAt), counted];
    }
    const queued = (schedule.queued = { reason: schedule.reason });
    let sentAt: number | undefined;
    const onSent = (): void => {
      sentAt ??= performance.now();
      if (schedule.queued === queued) schedule.queued = schedule.reason = undefined;
    };
    const options = { ...this.optionsFor(part, schedule, isForEvent), onSent };
    const call = callThrough((request) => this.queue.send(request, options), this.parse);
    let value: StoreParts[StorePart] = null;
    let fault: Fault | undefined;
    let wasReplaced = false;
    schedule.open += 1;
    try {
      if (!row.overSsh) value = await row.read(call, readings, this.joining);
      else if (this.ssh) {
        onSent();
        // What cannot be read while the device sleeps does not change either.
        const wouldWake = row.wakes && readings.system?.asleep;
        // The event of a wake-up may get lost, and `system` is polled seldom.
        if (wouldWake) void this.store.read('system', intervalOf(part, this.pollMs));
        value = wouldWake ? readings[part] : await row.read(this.ssh);
      }
    } catch (error) {
      wasReplaced = error instanceof Problem && error.code === 'tooLate';
      fault = faultOf(error);
    }
    schedule.open -= 1;
    counted.countsUntil = performance.now() + EVENT_WINDOW_MS;
    if (!this.running || wasReplaced) return;
    onSent();
    const endedAt = performance.now();
    const readAt = sentAt ?? endedAt;
    if (fault !== schedule.last?.fault) schedule.steadySince = endedAt;
    schedule.last = { askedAt, endedAt, tookMs: endedAt - readAt, fault };
    if (!row.overSsh) this.counts[fault ? 'failed' : 'answered'] += 1;
    this.store.accept(part, readAt, value, fault);
    this.readDue();
  }
}
