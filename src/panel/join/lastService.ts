import type { Place } from '../link/place.ts';

// Serves where the browser's storage is turned off.
let remembered: string | null = null;

const slotOf = ({ root, room }: Place): string => `roomdeck service ${root} ${room ?? ''}`;

/** The name of the service that was last chosen on this tablet. */
export function lastService(place: Place): string | null {
  try {
    return localStorage.getItem(slotOf(place));
  } catch {
    return remembered;
  }
}

export function rememberService(place: Place, name: string): void {
  try {
    localStorage.setItem(slotOf(place), name);
  } catch {
    remembered = name;
  }
}
