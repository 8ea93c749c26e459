import type { Place } from '../link/place.ts';

/** Whose key it is. A guest's has its own slot, so that it never replaces the browser's. */
export type Holder = 'tab' | 'browser' | 'guest';

// The tab's own key comes first, so that an admin's link does not change other tabs.
const HOLDERS = ['tab', 'browser', 'guest'] as const;

const storeOf = (holder: Holder): Storage => (holder === 'tab' ? sessionStorage : localStorage);
const slotOf = ({ root, room }: Place, holder: Holder): string =>
  `roomdeck ${root} ${room ?? ''}${holder === 'guest' ? ' guest' : ''}`;

export function keyInLink(): string | undefined {
  return location.hash.match(/[#&]key=([\w-]+)/)?.[1];
}

function storedKey(place: Place, holder: Holder): string | null {
  try {
    return storeOf(holder).getItem(slotOf(place, holder));
  } catch {
    // Storage is turned off, so the link is all there is.
    return null;
  }
}

/** The keys that this page can try, the best first. */
export function knownKeys(place: Place): string[] {
  const keys = [keyInLink(), ...HOLDERS.map((holder) => storedKey(place, holder))];
  return [...new Set(keys)].filter((key): key is string => Boolean(key));
}

/** Throws if storage is turned off. */
export function storeKey(place: Place, key: string, holder: Holder): void {
  storeOf(holder).setItem(slotOf(place, holder), key);
  if (holder === 'browser') storeKey(place, key, 'tab');
}
