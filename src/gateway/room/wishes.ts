import { setMaxListeners } from 'node:events';
import type { RoomStore } from '../state/roomStore.ts';
import { isPrivacy, matches, SETTINGS, wishKeyOf, type Change, type Setting } from './settings.ts';

const READABLE = (Object.keys(SETTINGS) as Setting[]).flatMap((setting) => {
  const { reading, follows } = SETTINGS[setting];
  return reading ? { setting, follows, ...reading } : [];
});

interface Wish {
  askedAt: number;
  controller: AbortController;
}

/**
 * A wish is a request for a setting, or a change made at the device. This keeps the newest of each
 * key, so that an action's waiting step can tell that it is out of date.
 */
export class Wishes {
  /** By key: the newest wish. */
  private readonly newest = new Map<string, Wish>();
  /** The last value read since the setting's newest wish. */
  private readonly seen = new Map<Setting, unknown>();
  private readonly ownWrites = new Set<Change>();

  constructor(private readonly store: RoomStore) {
    store.subscribe(() => this.compare());
  }

  /** Someone asks for this now, which overrules every earlier wish with the key. */
  make(key: string): void {
    const earlier = this.newest.get(key);
    const controller = new AbortController();
    setMaxListeners(Infinity, controller.signal);
    this.newest.set(key, { askedAt: performance.now(), controller });
    for (const { setting } of READABLE) if (wishKeyOf(setting) === key) this.seen.delete(setting);
    this.compare();
    earlier?.controller.abort();
  }

  /** Aborts at the next wish with this key, or when the setting is seen to change at the device. */
  overruled(key: string): AbortSignal {
    const wish = this.newest.get(key);
    if (!wish) {
      this.make(key);
      return this.overruled(key);
    }
    wish.askedAt = performance.now();
    return wish.controller.signal;
  }

  /** A device has changed by itself at some time after `after`. That overrules an older wish. */
  changed(key: string, after: number): void {
    if (after >= (this.newest.get(key)?.askedAt ?? Infinity)) this.make(key);
  }

  /** Until `readBack` settles, a change to this value is the gateway's doing and not a new wish. */
  expect(change: Change, readBack: Promise<unknown>): void {
    const own = { ...change };
    const forget = (): void => {
      this.compare();
      this.ownWrites.delete(own);
      for (const { setting, follows } of READABLE)
        if (follows === own.setting) this.seen.delete(setting);
    };
    this.ownWrites.add(own);
    readBack.then(forget, forget);
  }

  /** Reads the setting, to notice a change at the device. Resolves to whether it is known. */
  async refresh(setting: Setting): Promise<boolean> {
    const { reading } = SETTINGS[setting];
    if (!reading) return false;
    this.store.outdate(reading.part);
    if (!(await this.store.read(reading.part, Infinity))) return false;
    // An unchanged reading calls no listener.
    this.compare();
    return reading.valueIn(this.store.readings) != null;
  }

  /** Counts a changed reading as a new wish, unless the gateway's own write explains it. */
  private compare(): void {
    for (const { setting, follows, part, valueIn } of READABLE) {
      const key = wishKeyOf(setting);
      const wish = this.newest.get(key);
      if (!wish) continue;
      // A read from before the wish is left out, or an older change could overrule the wish. For
      // mute and video any reading will do as the first: a skipped unmute is the safer mistake.
      const before = this.seen.get(setting);
      const isCurrent = isPrivacy(setting)
        ? before === undefined || this.store.knownSince(part, -Infinity)
        : this.store.knownSince(part, wish.askedAt);
      const value = isCurrent ? valueIn(this.store.readings) : null;
      if (value == null || value === before) continue;
      const isOwn = [...this.ownWrites].some(
        (write) =>
          write.setting === follows || (write.setting === setting && matches(write, value)),
      );
      if (before !== undefined && !isOwn) this.make(key);
      this.seen.set(setting, value);
    }
  }
}
