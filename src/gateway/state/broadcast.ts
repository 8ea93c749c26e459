import { HIDDEN_FROM_GUESTS } from '../../room/parts.ts';
import type { RoomState } from '../../room/state.ts';
import { withoutPasscodes } from '../passcodes.ts';

/** A guest's phone learns nothing of meetings, contacts or calls. */
function forGuest(state: RoomState): RoomState {
  const hidden = { ssh: null, scenes: [], controls: [], displays: [], guests: 0 };
  return { ...state, ...HIDDEN_FROM_GUESTS, ...hidden };
}

/** Holds a room's latest state, and wakes those who wait for the next. */
export class Broadcast {
  // From the clock, so that a restarted gateway does not repeat a version that a panel has seen.
  private version = Date.now();
  private composed = '';
  /** The same without passcodes. */
  private content = '';
  private readonly waiters = new Set<() => void>();

  constructor(private readonly compose: () => Omit<RoomState, 'version'>) {}

  get waiting(): number {
    return this.waiters.size;
  }

  /** Makes a new version if anything differs. */
  publish(): void {
    const state = this.compose();
    const composed = JSON.stringify(state);
    if (composed === this.composed) return;
    this.composed = composed;
    this.content = JSON.stringify(withoutPasscodes(state, state.options.joinServices));
    this.version += 1;
    this.release();
  }

  /** The state as JSON, led by `extra`. It is serialised once for any number of panels. */
  json(extra: object, guest: boolean): string {
    const content = guest ? JSON.stringify(forGuest(JSON.parse(this.content))) : this.content;
    const head = JSON.stringify({ version: this.version, ...extra });
    return `${head.slice(0, -1)},${content.slice(1)}`;
  }

  /** Resolves once the version is not `seen`, or after `ms`. */
  changed(seen: number | undefined, ms: number): Promise<void> {
    return seen === this.version ? this.next(ms) : Promise.resolve();
  }

  next(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.waiters.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, ms);
      this.waiters.add(wake);
    });
  }

  release(): void {
    for (const wake of this.waiters) wake();
  }
}
