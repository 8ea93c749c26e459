import { Problem } from '../problem.ts';

/** Each is set well above real use. docs/security.md states them. */
export const LIMITS = {
  bodyBytes: 64_000,
  requestsPerSecond: 100,
  requestBurst: 200,
  openRequests: 32,
  /** Counted apart, so that controls which hang cannot use up what the camera needs. */
  controlRequests: 32,
  longPolls: 64,
  uploads: 1,
  /** An upload with an `Idempotency-Key`, and a repeat that waits for it. */
  keyedUploads: 2,
};

/** Allows `burst` requests at once, and then `perSecond`. */
export class TokenBucket {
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

/** Limits the requests of one key to one room, so that a faulty script harms no other panel. */
export class RateLimiter {
  private readonly bucket = new TokenBucket(LIMITS.requestBurst, LIMITS.requestsPerSecond);
  private readonly open = {
    openRequests: 0,
    controlRequests: 0,
    longPolls: 0,
    uploads: 0,
    keyedUploads: 0,
  };

  async run<Result>(
    kind: keyof RateLimiter['open'],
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
