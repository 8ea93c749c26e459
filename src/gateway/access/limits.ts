import { Problem } from '../problem.ts';

/** Each is set well above real use. docs/security.md states them. */
export const LIMITS = {
  bodyBytes: 64_000,
  requestsPerSecond: 100,
  requestBurst: 200,
  openRequests: 32,
  longPolls: 64,
  uploads: 1,
};

/** Lets `burst` through at once, and `perSecond` from then on. */
export class Bucket {
  private tokens: number;
  private filledAt = performance.now();

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {
    this.tokens = burst;
  }

  /** Throws when it is empty. */
  take(): void {
    const now = performance.now();
    this.tokens = Math.min(
      this.burst,
      this.tokens + ((now - this.filledAt) * this.perSecond) / 1000,
    );
    this.filledAt = now;
    if (this.tokens < 1) {
      const retryAfterMs = ((1 - this.tokens) * 1000) / this.perSecond;
      throw new Problem('tooFast', 'Too many requests. Slow down.', { retryAfterMs });
    }
    this.tokens -= 1;
  }
}

/** What one key may ask of one room, so that a runaway script harms no other panel. */
export class Allowance {
  private readonly bucket = new Bucket(LIMITS.requestBurst, LIMITS.requestsPerSecond);
  private readonly open = { openRequests: 0, longPolls: 0, uploads: 0 };

  async run<Result>(
    kind: keyof Allowance['open'],
    work: () => Result | Promise<Result>,
  ): Promise<Result> {
    this.bucket.take();
    if (this.open[kind] >= LIMITS[kind]) {
      throw new Problem('tooFast', 'This key has too many requests open.', { retryAfterMs: 1000 });
    }
    this.open[kind] += 1;
    try {
      return await work();
    } finally {
      this.open[kind] -= 1;
    }
  }
}
