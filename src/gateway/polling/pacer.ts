export interface Turn {
  /** How long it can wait. The request whose patience ends first goes first. */
  patienceMs: number;
  /** Keeps to the share that the fastest polls leave over, so that it never delays them. */
  spare?: boolean;
}

interface Waiter {
  dueAt: number;
  spare: boolean;
  go(): void;
}

const PER_WINDOW = 6;
// A little over a second, since requests do not arrive as evenly as they leave.
const WINDOW_MS = 1030;
const SPARE_GAP_MS = WINDOW_MS / 2;

/** Keeps the reads of one device to six a second. A `tempo` below 1 shortens that second. */
export class Pacer {
  private readonly startedAt: number[] = [];
  private spareAt = -Infinity;
  private waiters: Waiter[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly tempo: number) {}

  /** Resolves when the request may go. If `signal` aborts first, it never does. */
  wait({ patienceMs, spare = false }: Turn, signal?: AbortSignal): Promise<void> {
    return new Promise((go) => {
      const waiter = { dueAt: performance.now() + patienceMs * this.tempo, spare, go };
      signal?.addEventListener('abort', () => this.remove(waiter), { once: true });
      this.waiters.push(waiter);
      this.waiters.sort((a, b) => a.dueAt - b.dueAt);
      this.serve();
    });
  }

  close(): void {
    clearTimeout(this.timer);
    this.waiters = [];
  }

  private remove(waiter: Waiter): void {
    this.waiters = this.waiters.filter((other) => other !== waiter);
  }

  private freeAt({ spare }: Waiter): number {
    const slot = (this.startedAt.at(-PER_WINDOW) ?? -Infinity) + WINDOW_MS * this.tempo;
    return spare ? Math.max(slot, this.spareAt + SPARE_GAP_MS * this.tempo) : slot;
  }

  private serve(): void {
    clearTimeout(this.timer);
    const now = performance.now();
    for (const waiter of this.waiters) {
      if (this.freeAt(waiter) > now) continue;
      if (this.startedAt.push(now) > PER_WINDOW) this.startedAt.shift();
      if (waiter.spare) this.spareAt = now;
      this.remove(waiter);
      waiter.go();
    }
    if (this.waiters.length === 0) return;
    const next = Math.min(...this.waiters.map((waiter) => this.freeAt(waiter)));
    this.timer = setTimeout(() => this.serve(), Math.ceil(next - now));
  }
}
