import type { Place } from './place.ts';

// The tab's own key comes first, so that a guest's or admin's link does not change other tabs.
const STORES = ['sessionStorage', 'localStorage'] as const;

/** The key that this page uses: from its link, else the one that it had last time. */
export class Keyring {
  key = $state<string | null>(null);
  private readonly slot: string;

  constructor(place: Place) {
    this.slot = `roomdeck ${place.root} ${place.room ?? ''}`;
    try {
      this.key = STORES.map((store) => window[store].getItem(this.slot)).find(Boolean) ?? null;
    } catch {
      // Storage is turned off, so the link is all there is.
    }
    this.takeFromLink();
  }

  takeFromLink(): void {
    const key = location.hash.match(/[#&]key=([\w-]+)/)?.[1];
    if (key) this.keep(key, location.hash.endsWith('&tab'));
  }

  /** A key for this `tab` alone is gone when the tab is. */
  keep(key: string, tab = false): void {
    this.key = key;
    try {
      for (const store of STORES.slice(0, tab ? 1 : 2)) window[store].setItem(this.slot, key);
      // Out of sight of anyone who looks at the address bar.
      history.replaceState(null, '', location.pathname + location.search);
    } catch {
      history.replaceState(null, '', `#key=${key}`);
    }
  }
}
