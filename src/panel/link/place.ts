import { keyLink } from '../../room/keyLink.ts';

/** Which gateway and room this page belongs to. A reverse proxy may have put any prefix in front. */
export interface Place {
  /** The gateway's root, ending in `/`. */
  root: string;
  /** Null on the overview of all rooms. */
  room: string | null;
}

export function placeOf(href: string): Place {
  const { origin, pathname } = new URL(href);
  const [, prefix = '/', room] = pathname.match(/^(.*\/)rooms\/([^/]+)\/[^/]*$/) ?? [];
  if (room) return { root: origin + prefix, room };
  return { root: origin + pathname.replace(/overview\/[^/]*$/, ''), room: null };
}

export const apiOf = ({ root, room }: Place): string => `${root}api/rooms/${room}`;

/** The link that opens a room's panel, or without a room the overview. */
export function linkTo({ root }: Place, room: string | null, key: string): string {
  return root + keyLink(room, key);
}
