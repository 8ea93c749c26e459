import type { Booking } from '../../room/meetings.ts';
import type { Zone } from '../link/zone.ts';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
export const JOIN_AHEAD_MS = 10 * MINUTE_MS;
const WARN_AHEAD_MS = 5 * MINUTE_MS;
// Late in the evening, "the rest of the day" should still show what starts just after midnight.
const PAST_MIDNIGHT_MS = HOUR_MS;

export interface Agenda {
  /** The booking to show first: the one that someone who walks in most likely wants. */
  lead: Booking | undefined;
  /** The others that are on now or later today, by their start. */
  rest: Booking[];
}

const onTheWall = (at: number, zone: Zone): number => at + zone(at) * MINUTE_MS;
const dayOf = (at: number, zone: Zone): number => Math.floor(onTheWall(at, zone) / DAY_MS);

export const isSameDay = (a: number, b: number, zone: Zone): boolean =>
  dayOf(a, zone) === dayOf(b, zone);

/** From midnight to midnight. One end may be an hour off, where a clock change is not known. */
export function isAllDay({ start, end }: Booking, zone: Zone): boolean {
  const [from = 0, to = 0] = [start, end].map((at) => {
    const sinceMidnight = onTheWall(at, zone) % DAY_MS;
    return Math.min(sinceMidnight, DAY_MS - sinceMidnight);
  });
  // Some calendars end a day at 23:59.
  const isWhole = from + to <= MINUTE_MS || (from + to === HOUR_MS && from * to === 0);
  return end - start >= DAY_MS - HOUR_MS && isWhole;
}

export function agendaOf(bookings: Booking[], now: number, zone: Zone): Agenda {
  const shown = bookings.filter(
    ({ start, end }) =>
      end > now && (start < now + PAST_MIDNIGHT_MS || isSameDay(start, now, zone)),
  );
  const held = shown.filter((booking) => !booking.cancelled);
  const timed = held.filter((booking) => !isAllDay(booking, zone));
  // Where bookings overlap, the later one leads, since its people are the ones arriving.
  const due = timed.filter(({ start }) => start - now <= JOIN_AHEAD_MS);
  const arriving = due.find(({ start }) => start > now) ?? due[due.length - 1];
  // Of a double booking, the same one leads before and after its start.
  const tied = timed.filter(({ start }) => start === (arriving ?? timed[0])?.start);
  const lead = tied.find(({ dialable }) => dialable) ?? tied[0] ?? held[0];
  return { lead, rest: shown.filter((booking) => booking !== lead) };
}

/** The booking that starts within 5 minutes while the room is still in use. */
export function bookingToWarnOf(
  bookings: Booking[],
  now: number,
  busy: boolean,
  zone: Zone,
): Booking | undefined {
  const timed = bookings.filter((booking) => !booking.cancelled && !isAllDay(booking, zone));
  const inUse = busy || timed.some(({ start, end }) => start <= now && end > now);
  return inUse ? timed.find(({ start }) => start > now && start - now <= WARN_AHEAD_MS) : undefined;
}

export const minutesUntil = ({ start }: Booking, now: number): number =>
  Math.ceil((start - now) / MINUTE_MS);
