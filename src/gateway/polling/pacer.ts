import { Problem } from '../problem.ts';

export interface Turn {
  /** How long it can wait. The request whose patience ends first goes first. */
  patienceMs: number;
  /** Keeps to the share that the fastest polls leave over, so that it never delays them. */
  spare?: boolean;
  /** Names one of the fastest polls. It keeps to its share, and waits for no other read to end. */
  live?: string;
}

/** To be called when the request has ended, however it did. */
export type EndTurn = () => void;

interface Slot {
  live: string | undefined;
  startedAt: number;
  /** Infinity while the request is under way. */
  endedAt: number;
}

interface Waiter extends Turn {
  dueAt: number;
  go(slot: Slot): void;
  fail(reason: unknown): void;
}

const PER_WINDOW = 6;
const LIVE_SHARE = 2;
const WINDOW_MS = 1015;
const SPARE_GAP_MS = WINDOW_MS / 2;
const TRIPS_KEPT = 12;
const OVERDUE_MS = 250;

const closing = (): Problem => new Problem('deviceDown', 'The room is shutting down.');

/**
 * Keeps the reads of one device to six a second, as the device counts them: a request may be held
 * up by a handshake or a login, so its second starts when its reply shows that it must have arrived.
 * A `tempo` below 1 shortens that second.
 */
export class Pacer {
  private slots: Slot[] = [];
  private tripsMs: number[] = [];
  private spareAt = -Infinity;
  private waiters: Waiter[] = [];
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly tempo: number) {}

  /** Resolves when the request may go. Aborting `signal` gives the turn up. */
  wait(turn: Turn, signal?: AbortSignal): Promise<EndTurn> {
    return new Promise((resolve, fail) => {
      if (this.closed) throw closing();
      signal?.throwIfAborted();
      const leave = (): void => {
        this.remove(waiter);
        fail(signal?.reason);
      };
      const go = (slot: Slot): void => {
        signal?.addEventListener('abort', () => this.end(slot));
        resolve(() => this.end(slot));
      };
      const waiter = { ...turn, dueAt: performance.now() + turn.patienceMs * this.tempo, go, fail };
      signal?.addEventListener('abort', leave);
      this.waiters.push(waiter);
      this.waiters.sort((a, b) => a.dueAt - b.dueAt);
      this.serve();
    });
  }

  /** Counts a request that went without asking, such as a login. */
  charge(): void {
    const now = performance.now();
    this.slots.push({ live: 'login', startedAt: now, endedAt: now });
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    for (const waiter of this.waiters.splice(0)) waiter.fail(closing());
  }

  private end(slot: Slot): void {
    if (slot.endedAt < Infinity) return;
    slot.endedAt = performance.now();
    this.tripsMs = [slot.endedAt - slot.startedAt, ...this.tripsMs].slice(0, TRIPS_KEPT);
    this.serve();
  }

  private remove(waiter: Waiter): void {
    this.waiters = this.waiters.filter((other) => other !== waiter);
  }

  /** The quickest recent round trip. Whatever took longer may have been held up before it left. */
  private get tripMs(): number {
    return this.tripsMs.length < PER_WINDOW ? 0 : Math.min(...this.tripsMs);
  }

  private expiryOf({ startedAt, endedAt }: Slot): number {
    return Math.max(startedAt, endedAt - this.tripMs) + WINDOW_MS * this.tempo;
  }

  /** When fewer than `count` of these slots will still be taken. */
  private fewerThanAt(count: number, slots: Slot[]): number {
    const expiries = slots.map((slot) => this.expiryOf(slot)).sort((a, b) => a - b);
    return expiries.at(-count) ?? -Infinity;
  }

  private freeAt({ spare, live }: Waiter): number {
    return Math.max(
      this.fewerThanAt(PER_WINDOW, this.slots),
      spare ? this.spareAt + SPARE_GAP_MS * this.tempo : -Infinity,
      live
        ? this.fewerThanAt(
            LIVE_SHARE,
            this.slots.filter((slot) => slot.live === live),
          )
        : this.othersLetInAt(),
    );
  }

  /** Slower reads go one by one, or they would time out in the queue. One that hangs is passed. */
  private othersLetInAt(): number {
    const [first, second] = this.slots.filter((slot) => !slot.live && slot.endedAt === Infinity);
    if (!first) return -Infinity;
    const usualMs = this.tripsMs.length > 0 ? Math.min(...this.tripsMs) : 0;
    return second ? Infinity : first.startedAt + OVERDUE_MS + 2 * usualMs;
  }

  private serve(): void {
    clearTimeout(this.timer);
    const now = performance.now();
    this.slots = this.slots.filter((slot) => this.expiryOf(slot) > now);
    for (const waiter of this.waiters) {
      if (this.freeAt(waiter) > now) continue;
      const slot = { live: waiter.live, startedAt: now, endedAt: Infinity };
      this.slots.push(slot);
      if (waiter.spare) this.spareAt = now;
      this.remove(waiter);
      waiter.go(slot);
    }
    const next = Math.min(...this.waiters.map((waiter) => this.freeAt(waiter)));
    if (next < Infinity) this.timer = setTimeout(() => this.serve(), Math.ceil(next - now));
  }
}
