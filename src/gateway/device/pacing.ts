import { isCamera, isPoll, isRead, rankOf, type Priority } from './priorities.ts';
import { fewerThanAt } from './readBudget.ts';

/** A request, as far as its turn depends on it. */
export interface PacedJob {
  priority: Priority;
  options: { key?: string; dueBy?: number; duringHold?: boolean };
  askedAt: number;
  leftAt: number;
}

// A device may serve one request at a time, so a stop waits for all that went before it.
const MAX_BACKLOG_MS = 400;
// A request that takes longer is taken for a slow link or a hung route, and not for a busy device.
const BUSY_MS = 600;
const OVERDUE_MS = 250;
// Reads wait this long at most for a start or stop that hangs, or the mute would become unknown.
const CAMERA_WAIT_MS = 1500;
// After a tap the stop follows the start's answer at once, and nothing may slip in between.
export const AFTER_CAMERA_MS = 50;
const TRIPS_KEPT = 12;
// This many writes, each this soon after the last, are a flood. A start and its stop count as one.
const FLOOD_WRITES = 3;
const FLOOD_GAP_MS = 1500;
// Shorter than the time in which a write must leave, so a repeat is never dropped for waiting.
const REPEAT_MS = 2000;

/** Says whose turn it is and from when, by what has been sent and by how quick the device is. */
export class Pacing {
  private tripsMs: number[] = [];
  /** The median of the last five polls. */
  private usualTripMs = 0;
  private cameraAnsweredAt = -Infinity;
  private backgroundIsNext = false;
  private writes = { inRow: 0, lastAt: -Infinity };
  /** In a flood, one read follows each write, so that the mute and a call still show. */
  private readIsNext = false;
  private muteWasLast = false;
  /** By key: when the device accepted a mute or hide, if nothing of that key has left since. */
  private readonly acceptedAt = new Map<string | undefined, number>();

  constructor(private readonly isSteering: () => boolean) {}

  /** 0 until enough polls have been timed. */
  get quickestTripMs(): number {
    return this.tripsMs.length < TRIPS_KEPT / 2 ? 0 : Math.min(...this.tripsMs);
  }

  overdueAt({ leftAt }: PacedJob): number {
    return leftAt + OVERDUE_MS + 2 * this.usualTripMs;
  }

  /** The most urgent first. */
  inOrder<Job extends PacedJob>(waiting: Job[], now: number): Job[] {
    const rank = (job: Job): number => {
      const priority = this.priorityOf(job, now);
      // Pictures and background reads take turns, or on a slow device the pictures would take all.
      const own = rankOf(priority) + (priority === 'requested' && this.backgroundIsNext ? 1.5 : 0);
      // Between the moves and the other commands.
      return this.hasTurn(priority) ? rankOf('move') + own / 10 : own;
    };
    // In a flood the mute's read takes every other turn, and the others go as they were asked for.
    const due = ({ priority, options, askedAt }: Job): number => {
      if (priority !== 'live' || !this.readIsNext) return options.dueBy ?? askedAt;
      return options.duringHold && !this.muteWasLast ? 0 : askedAt;
    };
    return [...waiting].sort((a, b) => rank(a) - rank(b) || due(a) - due(b));
  }

  /** When a request may leave, as far as the open ones go. */
  readyAt(job: PacedJob, open: PacedJob[], now: number): number {
    const { options } = job;
    const priority = this.priorityOf(job, now);
    const earlier = open.filter((other) => options.key && other.options.key === options.key);
    const times = earlier.map((other) => this.overdueAt(other));
    if (rankOf(priority) <= rankOf('move')) return Math.max(...times);

    const hasTurn = this.hasTurn(priority);
    const busyUntil = open
      .filter((other) => !hasTurn || !isCamera(other.priority))
      .map((other) => Math.min(this.overdueAt(other), other.leftAt + BUSY_MS));
    times.push(fewerThanAt(this.mostOpen, busyUntil));
    if (hasTurn) return Math.max(...times);

    const isSlow = this.mostOpen === 1;
    if (isRead(priority) || isSlow) {
      const moves = open.filter((other) => isCamera(other.priority));
      times.push(...moves.map((other) => other.leftAt + CAMERA_WAIT_MS));
      times.push(this.cameraAnsweredAt + AFTER_CAMERA_MS);
    }
    if (isSlow && isRead(priority) && !options.duringHold && this.isSteering()) {
      times.push(now + AFTER_CAMERA_MS);
    }
    return Math.max(...times);
  }

  left({ priority, options, leftAt }: PacedJob): void {
    this.acceptedAt.delete(options.key);
    if (priority === 'requested' || priority === 'background') {
      this.backgroundIsNext = priority === 'requested';
    }
    if (priority === 'live') this.muteWasLast = options.duringHold === true;
    // No read comes between a start and its stop.
    const counts = !isRead(priority) && priority !== 'move';
    if (counts) {
      const { inRow, lastAt } = this.writes;
      this.writes = { inRow: leftAt < lastAt + FLOOD_GAP_MS ? inRow + 1 : 1, lastAt: leftAt };
    }
    this.readIsNext = counts && this.writes.inRow >= FLOOD_WRITES;
  }

  /** `tripMs` is undefined if the device did not answer. */
  settled({ priority, options }: PacedJob, tripMs: number | undefined, failed: boolean): void {
    const now = performance.now();
    if (isCamera(priority)) this.cameraAnsweredAt = now;
    if (priority === 'privacy' && options.key && !failed) this.acceptedAt.set(options.key, now);
    if (tripMs === undefined || !isPoll(priority)) return;
    this.tripsMs = [tripMs, ...this.tripsMs.slice(0, TRIPS_KEPT - 1)];
    const recent = this.tripsMs.slice(0, 5).sort((a, b) => a - b);
    this.usualTripMs = recent[Math.floor(recent.length / 2)] ?? 0;
  }

  private get mostOpen(): number {
    return Math.max(1, Math.round(MAX_BACKLOG_MS / this.usualTripMs));
  }

  /** A slow device always has less urgent reads waiting, and they must not slow each command. */
  private hasTurn(priority: Priority): boolean {
    return this.readIsNext && (this.mostOpen === 1 ? priority === 'live' : isRead(priority));
  }

  /** A mute or hide that repeats one which was just accepted waits like any other command. */
  private priorityOf({ priority, options }: PacedJob, now: number): Priority {
    const isRepeat = now < (this.acceptedAt.get(options.key) ?? -Infinity) + REPEAT_MS;
    return priority === 'privacy' && isRepeat ? 'command' : priority;
  }
}
