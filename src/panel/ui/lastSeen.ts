import { s } from '../text/staff.ts';
import { speech } from '../text/text.svelte.ts';

// A panel asks for the state every 2 s, so one that is there was seen within this time.
const PRESENT_MS = 15_000;

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** When a panel was last seen, in words. Both times are by the gateway's clock. */
export function lastSeen(at: number | null, now: number): string {
  if (at === null) return s.panels.unseen;
  const ago = now - at;
  if (ago < PRESENT_MS) return s.panels.seenNow;
  const [unit, ms] = UNITS.find(([, length]) => ago >= length) ?? (['second', 1000] as const);
  const format = new Intl.RelativeTimeFormat(speech.locale);
  return s.panels.seen(format.format(-Math.floor(ago / ms), unit));
}
