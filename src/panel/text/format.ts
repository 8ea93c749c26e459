import { speech } from './text.svelte.ts';

const STYLES = {
  time: { hour: 'numeric', minute: '2-digit' },
  day: { weekday: 'long', day: 'numeric', month: 'long' },
  moment: { day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type TimeStyle = keyof typeof STYLES;

// Making a formatter takes far longer than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** A moment as a clock `tzOffset` minutes ahead of UTC shows it, whatever the tablet's zone. */
export function formatTime(at: number, tzOffset: number, style: TimeStyle = 'time'): string {
  const name = `${speech.locale} ${style}`;
  const formatter =
    formatters.get(name) ??
    new Intl.DateTimeFormat(speech.locale, { ...STYLES[style], timeZone: 'UTC' });
  formatters.set(name, formatter);
  const shifted = new Date(at + tzOffset * 60_000);
  return Number.isNaN(shifted.getTime()) ? '' : formatter.format(shifted);
}

/** `4:07`, or `1:04:07`. */
export function formatDuration(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const two = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0');
  const hours = Math.floor(seconds / 3600);
  return `${hours ? `${hours}:${two(seconds / 60)}` : Math.floor(seconds / 60)}:${two(seconds)}`;
}

/** Keeps a name short, and its direction to itself, inside a sentence. */
export function quoted(name: string): string {
  const letters = [...name];
  const short = letters.length > 60 ? `${letters.slice(0, 59).join('')}…` : name;
  return /[\u0590-\u08ff\u202a-\u202e]/.test(short) ? `\u2068${short}\u2069` : short;
}

/** The tablet's own zone, in minutes ahead of UTC. */
export function localOffset(): number {
  return -new Date().getTimezoneOffset();
}
