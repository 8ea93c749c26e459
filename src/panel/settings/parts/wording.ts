import { InsufficientStorageError, InvalidArgumentError } from '../../../videoos/errors.ts';
import { s } from '../../text/staff.ts';
import { explain, speech } from '../../text/text.svelte.ts';

// A panel asks for the state every 2 s, so one that is there was seen within this time.
const PRESENT_MS = 15_000;

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** As `explain`, with a form's own advice for what was typed wrongly. */
export function explainInput(error: unknown, advice: string): string | undefined {
  if (error instanceof InsufficientStorageError) return s.directory.full;
  return error instanceof InvalidArgumentError ? advice : explain(error);
}

/** The text for a name that the device gave, if there is one. */
export function lookUp<Value>(table: Record<string, Value>, name = ''): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Both times are the gateway's. */
export function lastSeen(at: number | null, now: number): string {
  if (at === null) return s.panels.unseen;
  const ago = now - at;
  if (ago < PRESENT_MS) return s.panels.seenNow;
  const [unit, ms] = UNITS.find(([, length]) => ago >= length) ?? (['second', 1000] as const);
  const format = new Intl.RelativeTimeFormat(speech.locale);
  return s.panels.seen(format.format(-Math.floor(ago / ms), unit));
}

export function formatSize(bytes: number): string {
  const [unit, size] = bytes < 1e6 ? ['kilobyte', bytes / 1e3] : ['megabyte', bytes / 1e6];
  return size.toLocaleString(speech.locale, { style: 'unit', unit, maximumFractionDigits: 1 });
}
