import type { Booking } from '../../room/meetings.ts';

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
export const JOIN_AHEAD_MS = 10 * MINUTE_MS;
const WARN_AHEAD_MS = 5 * MINUTE_MS;
// Late in the evening, "the rest of the day" should still show what starts just after midnight.
const PAST_MIDNIGHT_MS = 60 * MINUTE_MS;

export interface Agenda {
  /** The one that whoever walks in most likely wants. */
  lead: Booking | undefined;
  /** The others that are on now or later today, by their start. */
  rest: Booking[];
}

/** An hour short of a day still counts, since the clocks may have gone forward. */
export const isAllDay = ({ start, end }: Booking): boolean =>
  end - start >= DAY_MS - 60 * MINUTE_MS;

export function endOfDay(now: number, tzOffset: number): number {
  const shift = tzOffset * MINUTE_MS;
  return (Math.floor((now + shift) / DAY_MS) + 1) * DAY_MS - shift;
}

export function agendaOf(bookings: Booking[], now: number, tzOffset: number): Agenda {
  const until = Math.max(endOfDay(now, tzOffset), now + PAST_MIDNIGHT_MS);
  const shown = bookings.filter(({ start, end }) => end > now && start < until);
  const held = shown.filter((booking) => !booking.cancelled);
  const timed = held.filter((booking) => !isAllDay(booking));
  // Of those that overlap, the latest to begin: its people are the ones arriving.
  const due = timed.filter(({ start }) => start - now <= JOIN_AHEAD_MS);
  const arriving = due.find(({ start }) => start > now) ?? due[due.length - 1];
  // Of a double booking, the same one leads before and after its start.
  const tied = timed.filter(({ start }) => start === (arriving ?? timed[0])?.start);
  const lead = tied.find(({ dialable }) => dialable) ?? tied[0] ?? held[0];
  return { lead, rest: shown.filter((booking) => booking !== lead) };
}

/** The booking that those in the room should make way for. */
export function bookingToWarnOf(
  bookings: Booking[],
  now: number,
  busy: boolean,
): Booking | undefined {
  const timed = bookings.filter((booking) => !booking.cancelled && !isAllDay(booking));
  const inUse = busy || timed.some(({ start, end }) => start <= now && end > now);
  return inUse ? timed.find(({ start }) => start > now && start - now <= WARN_AHEAD_MS) : undefined;
}

export const minutesUntil = ({ start }: Booking, now: number): number =>
  Math.ceil((start - now) / MINUTE_MS);
