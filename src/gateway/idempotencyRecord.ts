const LIFE_MS = 5 * 60_000;
const MAX_PER_HOLDER = 2000;

/** One write, as its sender names it. */
export interface KeyedWrite {
  /** Who sends it. Holders never see or displace each other's entries. */
  holder: string;
  /** The `Idempotency-Key`. */
  key: string;
  /** Equal for two requests only if they ask for the same thing. */
  digest: string;
}

/** The key was used before, for a different request. */
export class KeyReusedError extends Error {
  override name = 'KeyReusedError';
}

interface Entry<Result> {
  digest: string;
  result: Promise<Result>;
  /** Unset while the write runs. */
  expiresAt?: number;
}

/** Remembers the results of recent writes, so that a repeated request does not run again. */
export class IdempotencyRecord<Result> {
  private readonly holders = new Map<string, Map<string, Entry<Result>>>();
  private readonly now: () => number;
  private readonly keep: (result: Result) => boolean;

  constructor({
    now = (): number => performance.now(),
    /** False for a result after which the same request may run. */
    keep = (): boolean => true,
  }: { now?: () => number; keep?: (result: Result) => boolean } = {}) {
    this.now = now;
    this.keep = keep;
  }

  /** Runs `work`, unless this write ran or is running: then it ends as that one does. */
  async run({ holder, key, digest }: KeyedWrite, work: () => Promise<Result>): Promise<Result> {
    this.forgetOld();
    const entries = this.holders.get(holder) ?? new Map<string, Entry<Result>>();
    const first = entries.get(key);
    if (first?.digest === digest) return first.result;
    if (first) throw new KeyReusedError('This Idempotency-Key was used for a different request.');

    const entry: Entry<Result> = { digest, result: work() };
    this.holders.set(holder, entries.set(key, entry));
    try {
      const result = await entry.result;
      if (!this.keep(result)) entries.delete(key);
      return result;
    } finally {
      entry.expiresAt = this.now() + LIFE_MS;
    }
  }

  /** Oldest first, and never a write that is still running. */
  private forgetOld(): void {
    const now = this.now();
    for (const [holder, entries] of this.holders) {
      for (const [key, { expiresAt }] of entries) {
        if (expiresAt === undefined) continue;
        if (expiresAt > now && entries.size <= MAX_PER_HOLDER) break;
        entries.delete(key);
      }
      if (entries.size === 0) this.holders.delete(holder);
    }
  }
}
