import type { Place } from '../link/place.ts';

// The tab's own key comes first, so that a guest's or admin's link does not change other tabs.
const STORES = ['sessionStorage', 'localStorage'] as const;

const slotOf = ({ root, room }: Place): string => `roomdeck ${root} ${room ?? ''}`;

export function keyInLink(): string | undefined {
  return location.hash.match(/[#&]key=([\w-]+)/)?.[1];
}

export function storedKey(place: Place): string | null {
  try {
    return STORES.map((store) => window[store].getItem(slotOf(place))).find(Boolean) ?? null;
  } catch {
    // Storage is turned off, so the link is all there is.
    return null;
  }
}

/** A key for this `tab` alone is gone when the tab is. Throws if storage is turned off. */
export function storeKey(place: Place, key: string, tab: boolean): void {
  for (const store of STORES.slice(0, tab ? 1 : 2)) window[store].setItem(slotOf(place), key);
}
