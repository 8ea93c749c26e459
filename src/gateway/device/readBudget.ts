/** `spare` reads use only what the mute and call polls leave over, so they never delay those. */
export type BudgetShare = 'any' | 'spare';

interface Read {
  share: BudgetShare;
  leftAt: number;
  /** When it stops counting. Infinity while it is unanswered. */
  expiresAt: number;
}

const READS_PER_SECOND = 6;
const SPARE_PER_SECOND = 2;
// A little over a second, since the device's clock is not ours.
const WINDOW_MS = 1015;

/** The time from which fewer than `count` of these times still lie ahead. */
export const fewerThanAt = (count: number, times: number[]): number =>
  times.length < count ? -Infinity : (times.sort((a, b) => b - a)[count - 1] ?? -Infinity);

/** Keeps the reads of one device to six in any second, as the device would count them. */
export class ReadBudget {
  private reads: Read[] = [];
  private readonly windowMs: number;

  constructor(timeScale: number) {
    this.windowMs = WINDOW_MS * timeScale;
  }

  freeAt(share: BudgetShare): number {
    const all = this.reads.map((read) => read.expiresAt);
    const spare = share === 'spare' ? this.reads.filter((read) => read.share === share) : [];
    const spareEnds = spare.map((read) => read.leftAt + this.windowMs);
    return Math.max(fewerThanAt(READS_PER_SECOND, all), fewerThanAt(SPARE_PER_SECOND, spareEnds));
  }

  /**
   * Counts a read that leaves now, and returns the function to call at its end. A handshake or a
   * login may hold it up, so its second starts one quickest round trip before its reply.
   */
  take(share: BudgetShare): (quickestTripMs: number) => void {
    const leftAt = performance.now();
    const read = { share, leftAt, expiresAt: Infinity };
    this.reads = [...this.reads.filter(({ expiresAt }) => expiresAt > leftAt), read];
    return (quickestTripMs) => {
      read.expiresAt = Math.max(leftAt, performance.now() - quickestTripMs) + this.windowMs;
    };
  }
}
