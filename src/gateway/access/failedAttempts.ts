import { Problem } from '../problem.ts';

const FREE_TRIES = 5;
const FIRST_WAIT_MS = 5000;
const LONGEST_WAIT_MS = 15 * 60_000;
const FORGET_MS = 3_600_000;
const MAX_SENDERS = 10_000;

/** Makes guessing a short secret slow: after a few wrong tries, each one doubles the wait. */
export class FailedAttempts {
  private readonly wrong = new Map<string, { count: number; at: number }>();

  /**
   * Counts a try as failed before it is checked, so that parallel tries gain nothing. Returns a
   * function that undoes the count, for a try that could not be checked.
   */
  begin(who: string): () => void {
    const now = Date.now();
    const last = this.wrong.get(who);
    const count = last && now - last.at < FORGET_MS ? last.count : 0;
    if (last && count >= FREE_TRIES) {
      const wait = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (count - FREE_TRIES));
      const retryAfterMs = last.at + wait - now;
      if (retryAfterMs > 0) {
        const detail = `Too many wrong tries. Wait ${Math.ceil(retryAfterMs / 1000)} s.`;
        throw new Problem('tooFast', detail, { retryAfterMs });
      }
    }
    this.wrong.delete(who);
    this.wrong.set(who, { count: count + 1, at: now });
    const [oldest = who] = this.wrong.keys();
    if (this.wrong.size > MAX_SENDERS) this.wrong.delete(oldest);
    return () => {
      const tries = this.wrong.get(who);
      if (tries) tries.count -= 1;
    };
  }

  succeeded(who: string): void {
    this.wrong.delete(who);
  }
}
