import type { Booking } from '../../room/meetings.ts';
import type { Panel } from '../link/panel.svelte.ts';
import { t } from '../text/text.svelte.ts';
import { isAllDay, isSameDay } from './agenda.ts';

export function titleOf({ masked, title }: Booking): string {
  return masked ? t.calendar.private : title || t.calendar.untitled;
}

export const spansDays = ({ start, end }: Booking, { zone }: Panel): boolean =>
  !isSameDay(start, Math.max(start, end - 1), zone);

/** From when to when, with the dates if it runs over several days. */
export function spanOf(booking: Booking, panel: Panel): string {
  const { start, end } = booking;
  if (isAllDay(booking, panel.zone)) return t.calendar.allDay;
  const style = spansDays(booking, panel) ? 'moment' : 'time';
  return `${panel.time(start, style)} – ${panel.time(end, style)}`;
}
