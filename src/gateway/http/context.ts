import type { HttpBindings } from '@hono/node-server';
import type { Context, Hono } from 'hono';
import type { Logger } from 'pino';
import type { Doorkeeper } from '../access/doorkeeper.ts';
import type { Keys } from '../access/keys.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Rooms } from '../room/rooms.ts';
import type { Key } from '../store/formats.ts';

export type App = Hono<{ Bindings: HttpBindings }>;
export type Exchange = Context<{ Bindings: HttpBindings }>;

/** What the routes work with. */
export interface Services {
  rooms: Rooms;
  keys: Keys;
  doorkeeper: Doorkeeper;
  log: Logger;
  /** A link for another device to open, given the request of the panel that will show it. */
  linkTo(path: string, c: Exchange): string;
}

/** The key and room of a request under `/api/rooms/:room`, if the one opens the other. */
export function enterRoom(c: Exchange, { doorkeeper, rooms }: Services): { key: Key; room: Room } {
  const key = doorkeeper.identify(c.env.incoming.headers.authorization);
  const id = c.req.param('room') ?? '';
  if (key.level !== 'admin' && key.room !== id) {
    throw new Problem('notAllowed', 'This key belongs to another room.');
  }
  const room = rooms.get(id);
  if (!room) throw new Problem('notFound', 'The gateway serves no such room.');
  return { key, room };
}
