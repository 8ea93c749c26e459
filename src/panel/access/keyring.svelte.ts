import type { Level } from '../../room/state.ts';
import type { Place } from '../link/place.ts';
import { keyInLink, knownKeys, storeKey, type Holder } from './storedKey.ts';

/**
 * The key that this page uses: from its link, else one that it had before. A link's key is stored
 * only once the gateway has accepted it, so a dead link costs no working key.
 */
export class Keyring {
  key = $state<string | null>(null);
  private untried: string[] = [];
  private lastAccepted: { key: string | null; level: Level } | undefined;

  constructor(private readonly place: Place) {
    this.startOver();
  }

  takeFromLink(): void {
    if (!keyInLink()) return;
    this.startOver();
    // The link holds the key that is in use, so the page will not connect anew.
    if (this.lastAccepted?.key === this.key) this.accepted(this.lastAccepted.level);
  }

  /** The gateway has accepted the key in use. */
  accepted(level: Level): void {
    this.lastAccepted = { key: this.key, level };
    const linked = keyInLink();
    if (!linked) return;
    if (linked !== this.key) return hideKey();
    const lasting = location.hash.endsWith('&tab') ? 'tab' : 'browser';
    this.store(linked, level === 'guest' ? 'guest' : lasting);
  }

  /** The gateway has refused the key in use. */
  refused(): void {
    this.lastAccepted = undefined;
    this.key = this.untried.shift() ?? this.key;
  }

  /** Uses a key that the gateway has just given out. */
  keep(key: string): void {
    this.store(key, 'browser');
    this.startOver();
  }

  private startOver(): void {
    const [best, ...others] = knownKeys(this.place);
    this.key = best ?? null;
    // If all are refused, the page goes on asking with the best one.
    this.untried = best && others.length > 0 ? [...others, best] : [];
  }

  private store(key: string, holder: Holder): void {
    try {
      storeKey(this.place, key, holder);
      hideKey();
    } catch {
      history.replaceState(null, '', `#key=${key}`);
    }
  }
}

/** Removes the key from the address bar, where anyone could read it. */
function hideKey(): void {
  history.replaceState(null, '', location.pathname + location.search);
}
