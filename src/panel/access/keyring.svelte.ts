import type { Place } from '../link/place.ts';
import { keyInLink, storedKey, storeKey } from './storedKey.ts';

/** The key that this page uses: from its link, else the one that it had last time. */
export class Keyring {
  key = $state<string | null>(null);

  constructor(private readonly place: Place) {
    this.key = storedKey(place);
    this.takeFromLink();
  }

  takeFromLink(): void {
    const key = keyInLink();
    if (key) this.keep(key, location.hash.endsWith('&tab'));
  }

  keep(key: string, tab = false): void {
    this.key = key;
    try {
      storeKey(this.place, key, tab);
      // Removes the key from the address bar, where anyone could read it.
      history.replaceState(null, '', location.pathname + location.search);
    } catch {
      history.replaceState(null, '', `#key=${key}`);
    }
  }
}
