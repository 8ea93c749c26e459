import { DeviceError, TimeoutError } from '../../videoos/errors.ts';
import type { CallOptions, PreparedRequest, RawReply } from '../../videoos/index.ts';
import type { Channel } from '../../videoos/node/deviceSession.ts';
import { callThrough } from '../../videoos/transport.ts';
import { Problem } from '../problem.ts';
import { AFTER_CAMERA_MS, Pacing, type PacedJob } from './pacing.ts';
import { CONNECTION_LIMITS, isPoll, isSafety, rankOf, type Priority } from './priorities.ts';
import { ReadBudget, type BudgetShare } from './readBudget.ts';

export interface QueueOptions extends CallOptions {
  /** Default: by the operation, `command`, `requested` or `download`. */
  priority?: Priority;
  /** Requests with one key leave in order: each waits until the last is answered or overdue. */
  key?: string;
  /** Counts towards the six reads a second. */
  budget?: BudgetShare;
  /** Orders requests of one priority. Default: when they were asked for. */
  dueBy?: number;
  /** Goes on while the camera of a slow device is being steered. */
  duringHold?: boolean;
}

interface Deps {
  /** The first is kept for stops, and the second for mute and hide. */
  channels: readonly Pick<Channel, 'send' | 'idle'>[];
  /** Below 1, it shortens the second in which reads are counted. */
  timeScale: number;
  isSteering(): boolean;
  onLeave(): void;
  onSettled(error?: unknown): void;
}

interface Job extends PacedJob {
  request: PreparedRequest;
  options: QueueOptions;
  sendBy: number;
  resolve(reply: RawReply): void;
  reject(error: unknown): void;
  /** Listens to `options.signal`, which may outlive many requests. */
  onAbort(): void;
}

interface Slot {
  channel: Deps['channels'][number];
  abort: AbortController;
  job?: Job;
}

export const CONNECTIONS = 6;
// A write that cannot leave in this time is dropped, never run late.
const SEND_WITHIN_MS = 2500;
const READ_WITHIN_MS = 10_000;
const WRITE_TIMEOUT_MS = 8000;

const notSent = (code: Problem['code'], why: string): Problem =>
  new Problem(code, `The request was not sent, because ${why}.`, { notSent: true });

/** Alone decides when a request leaves for the device, and on which connection. */
export class DeviceQueue {
  readonly call = callThrough((request, options) => this.send(request, options));
  /** The slot for stops, the slot for mute and hide, then the shared ones. */
  private readonly slots: Slot[];
  private readonly budget: ReadBudget;
  private readonly pacing: Pacing;
  private waiting: Job[] = [];
  private open: Job[] = [];
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly deps: Deps) {
    this.slots = deps.channels.map((channel) => ({ channel, abort: new AbortController() }));
    this.budget = new ReadBudget(deps.timeScale);
    this.pacing = new Pacing(() => deps.isSteering());
  }

  /** A write's time limit includes its wait here. One that never left rejects with `notSent`. */
  readonly send = (request: PreparedRequest, options: QueueOptions = {}): Promise<RawReply> =>
    new Promise((resolve, reject) => {
      if (this.closed) throw notSent('deviceDown', 'the room is shutting down');
      options.signal?.throwIfAborted();
      const { method, lane } = request.op;
      const usual = method === 'GET' ? 'requested' : 'command';
      const priority = options.priority ?? (lane === 'bulk' ? 'download' : usual);
      const askedAt = performance.now();
      const withinMs = options.sendWithinMs ?? (method === 'GET' ? READ_WITHIN_MS : SEND_WITHIN_MS);
      const sendBy = priority === 'stop' || isPoll(priority) ? Infinity : askedAt + withinMs;
      const onAbort = (): void => this.abandon(job, options.signal?.reason);
      const times = { askedAt, leftAt: NaN, sendBy };
      const job: Job = { ...times, request, options, priority, resolve, reject, onAbort };
      options.signal?.addEventListener('abort', onAbort);
      this.waiting.push(job);
      this.dispatch();
    });

  /** Drops the requests with this key, and this priority if given, that have not left yet. */
  cancel(key: string, priority?: Priority): void {
    for (const job of this.waiting) {
      if (job.options.key !== key || job.priority !== (priority ?? job.priority)) continue;
      this.abandon(job, notSent('tooLate', 'a newer one replaced it'));
    }
  }

  /** Counts a request that did not pass through here, such as a login. */
  charge(): void {
    this.budget.take('spare')(0);
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    const why = 'the room is shutting down';
    for (const job of this.waiting) this.abandon(job, notSent('deviceDown', why));
    for (const job of this.open) this.abandon(job, new Problem('deviceDown', `Given up: ${why}.`));
  }

  private abandon(job: Job, reason: unknown): void {
    const slot = this.slots.find((one) => one.job === job);
    if (slot) return slot.abort.abort(reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    job.options.signal?.removeEventListener('abort', job.onAbort);
    job.reject(reason);
  }

  private dispatch(): void {
    clearTimeout(this.timer);
    if (this.waiting.length === 0) return;
    const now = performance.now();
    let next = Infinity;
    for (const job of this.pacing.inOrder(this.waiting, now)) {
      const { budget } = job.options;
      const freeAt = budget ? this.budget.freeAt(budget) : -Infinity;
      const readyAt = Math.max(freeAt, this.pacing.readyAt(job, this.open, now));
      const slot = readyAt <= now && now < job.sendBy ? this.slotFor(job, now) : undefined;
      if (slot) void this.run(job, slot);
      else if (now >= job.sendBy) this.abandon(job, notSent('deviceSilent', 'the device is busy'));
      // Without a free connection, look again soon: an open poll may have become overdue.
      else next = Math.min(next, job.sendBy, readyAt > now ? readyAt : now + AFTER_CAMERA_MS);
    }
    if (next < Infinity) this.timer = setTimeout(() => this.dispatch(), Math.ceil(next - now));
  }

  /** A free connection. If there is none, gives up a less urgent request to free one. */
  private slotFor({ priority }: Job, now: number): Slot | undefined {
    const isFull = ([group, most]: [Priority[], number]): boolean =>
      group.includes(priority) &&
      this.open.filter((job) => group.includes(job.priority)).length >= most;
    if (CONNECTION_LIMITS.some(isFull)) return undefined;
    const usable = this.slots.slice(2);
    if (priority === 'stop') usable.unshift(...this.slots.slice(0, 1));
    // A shared connection is likely to be open already, which saves the mute a handshake.
    if (priority === 'privacy') usable.push(...this.slots.slice(1, 2));
    const free = usable.find((slot) => !slot.job);
    if (free) return free;

    const mustYield = (job: Job): boolean => {
      const isOverdue = this.pacing.overdueAt(job) <= now;
      if (isSafety(priority)) return isOverdue || !isSafety(job.priority);
      return isOverdue && isPoll(job.priority) && rankOf(job.priority) > rankOf(priority);
    };
    const [victim] = usable
      .flatMap(({ job }) => (job && mustYield(job) ? job : []))
      .sort((a, b) => rankOf(b.priority) - rankOf(a.priority) || a.leftAt - b.leftAt);
    if (victim)
      this.abandon(victim, new Problem('deviceSilent', 'The device did not answer in time.'));
    return undefined;
  }

  private async run(job: Job, slot: Slot): Promise<void> {
    const { request, options, priority } = job;
    const now = (job.leftAt = performance.now());
    this.waiting = this.waiting.filter((other) => other !== job);
    this.open = [...this.open, job];
    slot.job = job;
    this.pacing.left(job);
    const endRead = options.budget && this.budget.take(options.budget);
    const isWrite = request.op.method !== 'GET';
    const timeoutMs = options.timeoutMs ?? request.op.timeoutMs;
    let sentAt: number | undefined;
    this.deps.onLeave();
    try {
      const reply = await slot.channel.send(request, {
        signal: slot.abort.signal,
        timeoutMs: isWrite ? (timeoutMs ?? WRITE_TIMEOUT_MS) - (now - job.askedAt) : timeoutMs,
        sendWithinMs: isWrite && job.sendBy < Infinity ? job.sendBy - now : undefined,
        onSent: () => {
          sentAt = performance.now();
          options.onSent?.();
        },
      });
      this.settled(job, sentAt);
      if (priority === 'move') this.keepForStop(slot);
      job.resolve(reply);
      if (reply.download) await slot.channel.idle();
    } catch (error) {
      if (!slot.abort.signal.aborted) this.settled(job, sentAt, error);
      const code = error instanceof TimeoutError ? 'deviceSilent' : 'deviceDown';
      job.reject(
        isWrite && sentAt === undefined ? notSent(code, 'the device cannot be reached') : error,
      );
    }
    endRead?.(this.pacing.quickestTripMs);
    if (slot.abort.signal.aborted) slot.abort = new AbortController();
    options.signal?.removeEventListener('abort', job.onAbort);
    slot.job = undefined;
    this.open = this.open.filter((other) => other !== job);
    this.dispatch();
  }

  private settled(job: Job, sentAt: number | undefined, error?: unknown): void {
    const isAnswer = sentAt !== undefined && (!error || error instanceof DeviceError);
    this.pacing.settled(job, isAnswer ? performance.now() - sentAt : undefined, Boolean(error));
    this.deps.onSettled(error);
  }

  /** The connection that carried a start is open, so its stop will need no handshake. */
  private keepForStop(slot: Slot): void {
    const [old] = this.slots;
    if (!old || old.job) return;
    this.slots.splice(this.slots.indexOf(slot), 1);
    this.slots.splice(0, 1, slot);
    this.slots.push(old);
  }
}
