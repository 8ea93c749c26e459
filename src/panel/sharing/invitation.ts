import type { Invitation } from '../../room/api/routes.ts';
import type { Place } from '../link/place.ts';

/** Whoever sees an invitation's QR code can use it, so it does not stay on the wall for long. */
export const SHOWN_MS = 2 * 60_000;

export const urlOf = ({ url }: Invitation, { root }: Place): string => new URL(url, root).href;
