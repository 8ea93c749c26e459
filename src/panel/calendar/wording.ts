import type { Booking } from '../../room/meetings.ts';
import { t } from '../text/text.svelte.ts';

export function titleOf({ masked, title }: Booking): string {
  return masked ? t.calendar.private : title || t.calendar.untitled;
}
