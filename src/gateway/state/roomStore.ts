import { isDeepStrictEqual } from 'node:util';
import { intervalOf, PART_NAMES, ROWS, NOTHING_READ } from '../../room/parts.ts';
import type { DeviceLink, Fault, StorePart, StoreParts, RoomState } from '../../room/state.ts';

/** Why a part needs a read ahead of its schedule, the least urgent first. */
export const REASONS = ['subject', 'event', 'asked', 'write'] as const;
export type Reason = (typeof REASONS)[number];

/** What a write may claim before a read confirms it. Only a read can say "muted" or "hidden". */
export type Claims = { audio?: { muted: false } | { volume: number }; video?: { hidden: false } };

/** What the device cannot be asked, so the gateway remembers what it last set. */
export type Remembered = Pick<RoomState, 'tracking' | 'activePreset'>;

interface Deps {
  pollMs: number;
  hasSsh?: boolean;
  isWatched(part: StorePart): boolean;
  onDue(part: StorePart, reason: Reason): void;
}

interface Entry {
  /** When the newest read with an outcome began. It never goes back, so an older reply is ignored. */
  readAt: number;
  /** That read succeeded, and the link has not been lost since. */
  isKnown: boolean;
  failures: number;
  /** Writes that no read has seen the end of. `endedAt` is Infinity while one is open. */
  writes: { claims: Claims; endedAt: number }[];
  askers: Set<{ since: number; answer(known: boolean): void }>;
  /** How long the last good read took. */
  tookMs?: number;
  subject?: string;
  expiry?: NodeJS.Timeout;
}

const ASK_TIMEOUT_MS = 5000;
// A slow device is read less often, so its readings may be this many round trips older.
const SLOW_TRIPS = 3;

/** Knows what is true of one room. It does no I/O, and its times are by `performance.now()`. */
export class RoomStore {
  /** What panels are shown. */
  readonly parts: StoreParts = { ...NOTHING_READ };
  /** The same without the claims of writes: only what the device has said. */
  readonly readings: StoreParts = { ...NOTHING_READ };
  /** The last good readings, however old: good for an overview, but not for a decision. */
  readonly history: StoreParts = { ...NOTHING_READ };
  readonly faults: Partial<Record<StorePart, Fault>> = {};
  remembered: Remembered = { tracking: {}, activePreset: null };
  link: DeviceLink = 'connecting';

  private isSshOnline = false;
  private readonly listeners = new Set<() => void>();
  private readonly entries = Object.fromEntries(
    PART_NAMES.map((part) => [
      part,
      { readAt: -Infinity, isKnown: false, failures: 0, writes: [], askers: new Set() } as Entry,
    ]),
  ) as Record<StorePart, Entry>;

  constructor(private readonly deps: Deps) {}

  /** Calls `listener` after every change, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Whether the part is to be read at all: some exist only in a call. */
  applies(part: StorePart): boolean {
    if (ROWS[part].overSsh && !this.isSshOnline) return false;
    if (ROWS[part].needsSsh && !this.deps.hasSsh) return false;
    return !ROWS[part].about || this.entries[part].subject !== undefined;
  }

  /** Whether a write to the part is open, or has not been read back yet. */
  isWritten(part: StorePart): boolean {
    return this.entries[part].writes.length > 0;
  }

  /** Whether the device has no such route. One that it has answered before is only away. */
  lacks(part: StorePart): boolean {
    return this.faults[part] === 'unsupported' && this.history[part] === null;
  }

  /** The part, if a read that began within `maxAgeMs`, and after every write to it, gave it. */
  known<P extends StorePart>(part: P, maxAgeMs: number): StoreParts[P] | null {
    const { readAt, isKnown, writes } = this.entries[part];
    const isCurrent = isKnown && performance.now() - readAt < maxAgeMs && writes.length === 0;
    return isCurrent ? this.readings[part] : null;
  }

  /** Whether `known` has the part from a read that began at `time` or later. */
  knownSince(part: StorePart, time: number): boolean {
    return this.entries[part].readAt >= time && this.known(part, Infinity) !== null;
  }

  /** As `known`, but waits for a new read if need be. Null is unknown: treat it as unsafe. */
  async read<P extends StorePart>(part: P, maxAgeMs: number): Promise<StoreParts[P] | null> {
    const { askers, tookMs = 0 } = this.entries[part];
    if (ROWS[part].overSsh && !this.applies(part)) return null;
    return (
      this.known(part, maxAgeMs) ??
      new Promise((resolve) => {
        const answer = (known: boolean): void => {
          clearTimeout(timer);
          askers.delete(asker);
          resolve(known ? this.readings[part] : null);
        };
        const asker = { since: performance.now() - maxAgeMs, answer };
        // The new read may have to wait for one that is on its way.
        const timer = setTimeout(answer, ASK_TIMEOUT_MS + tookMs, false).unref();
        askers.add(asker);
        this.deps.onDue(part, 'asked');
      })
    );
  }

  /** Something other than a read says that these parts changed. That only causes an early read. */
  hint(...parts: StorePart[]): void {
    for (const part of parts) if (this.applies(part)) this.deps.onDue(part, 'event');
  }

  /** Takes the outcome of a read that began at `readAt`. */
  accept(part: StorePart, readAt: number, value: StoreParts[StorePart], fault?: Fault): void {
    const entry = this.entries[part];
    if (readAt < entry.readAt) return;
    const becomesKnown = !entry.isKnown && !fault;
    entry.readAt = readAt;
    entry.isKnown = !fault;
    entry.failures = fault ? entry.failures + 1 : 0;
    const hadWrites = entry.writes.length > 0;
    if (hadWrites) entry.writes = entry.writes.filter(({ endedAt }) => endedAt > readAt);

    const { maxAgeMs, strict } = ROWS[part];
    const tookMs = performance.now() - readAt;
    const leftMs =
      (maxAgeMs?.(intervalOf(part, this.deps.pollMs) + SLOW_TRIPS * tookMs) ?? Infinity) - tookMs;
    if (!fault) {
      Object.assign(this.history, { [part]: value });
      entry.tookMs = tookMs;
      clearTimeout(entry.expiry);
      // A read that hangs has no outcome, so what must be current runs out by itself.
      if (maxAgeMs) entry.expiry = setTimeout(() => this.expire(part), leftMs).unref();
    }
    // One lost reply should not blank a calendar or a call.
    const isForgiven = fault === 'failed' && entry.failures === 1 && !strict;
    const changed = !isForgiven && this.set(part, leftMs > 0 ? value : null, fault);
    // The first good read makes a part known, even with the value that it had.
    if (changed || hadWrites || becomesKnown) this.publish();
    if (entry.writes.length > 0) return;
    for (const asker of entry.askers) if (readAt >= asker.since) asker.answer(!fault);
  }

  /**
   * Takes notice of a write that is about to leave, and returns the function to call at its end.
   * Its claims hold until a read that began after that end, so an older read cannot undo them.
   */
  beginWrite(outdated: readonly StorePart[], claims: Claims = {}): (more?: Claims) => void {
    const parts = outdated.filter((part) => this.applies(part));
    const write = { claims, endedAt: Infinity };
    for (const part of parts) this.entries[part].writes.push(write);
    this.publish();
    return (more) => {
      Object.assign(write, { claims: { ...claims, ...more }, endedAt: performance.now() });
      this.publish();
      for (const part of parts) this.deps.onDue(part, 'write');
    };
  }

  /** Has the part read at once, as after a write. */
  outdate(part: StorePart): void {
    this.beginWrite([part])();
  }

  remember(change: Partial<Remembered>): void {
    const remembered = { ...this.remembered, ...change };
    if (isDeepStrictEqual(remembered, this.remembered)) return;
    this.remembered = remembered;
    this.publish();
  }

  /** Without a link, what must be current is unknown. The rest stays, so screens keep their shape. */
  setLink(link: DeviceLink): void {
    this.link = link;
    if (link !== 'online') {
      for (const part of PART_NAMES) {
        this.entries[part].isKnown = false;
        if (ROWS[part].maxAgeMs) this.set(part, null, this.faults[part]);
      }
      // The device may be restarting, and would then forget it.
      this.remembered = { ...this.remembered, tracking: {} };
    }
    this.publish();
  }

  /** What is read over SSH is unknown without that link, and read anew when it is back. */
  setSshOnline(isOnline: boolean): void {
    this.isSshOnline = isOnline;
    const parts = PART_NAMES.filter((part) => ROWS[part].overSsh);
    this.publish();
    if (isOnline) for (const part of parts) this.deps.onDue(part, 'subject');
  }

  private expire(part: StorePart): void {
    const fault = this.deps.isWatched(part) ? (this.faults[part] ?? 'failed') : undefined;
    if (this.set(part, null, fault)) this.publish();
  }

  /** Returns whether anything changed. */
  private set(part: StorePart, value: StoreParts[StorePart], fault: Fault | undefined): boolean {
    if (fault === this.faults[part] && isDeepStrictEqual(value, this.readings[part])) return false;
    Object.assign(this.readings, { [part]: value });
    this.faults[part] = fault;
    return true;
  }

  private publish(): void {
    for (const part of PART_NAMES) {
      const entry = this.entries[part];
      const subject = ROWS[part].about?.(this.readings, this.faults);
      if (this.link === 'online' && subject !== entry.subject) {
        entry.subject = subject;
        if (subject !== undefined) this.deps.onDue(part, 'subject');
      }
      if (!this.applies(part)) this.set(part, null, undefined);
      const reading = this.readings[part];
      const claims = entry.writes.flatMap((write) => write.claims[part as keyof Claims] ?? []);
      const shown = reading && claims.length > 0 ? Object.assign({}, reading, ...claims) : reading;
      Object.assign(this.parts, { [part]: shown });
    }
    for (const listener of this.listeners) listener();
  }
}
