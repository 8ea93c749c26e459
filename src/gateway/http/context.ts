import type { HttpBindings } from '@hono/node-server';
import type { Context, Hono } from 'hono';
import type { AccessControl } from '../access/accessControl.ts';
import type { Caller, Keys } from '../access/keys.ts';
import type { GatewayLog } from '../metrics.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Rooms } from '../room/rooms.ts';

interface Env {
  Bindings: HttpBindings;
  Variables: {
    /** The reply is not searched for passcodes. Say why wherever this is set. */
    verbatim?: true;
  };
}

export type App = Hono<Env>;
export type RequestContext = Context<Env>;

/** What the routes work with. */
export interface RouteDeps {
  rooms: Rooms;
  keys: Keys;
  accessControl: AccessControl;
  log: GatewayLog;
  /** A link for a phone or tablet to open. `c` is the request of the panel that will show it. */
  linkTo(path: string, c: RequestContext): string;
}

/**
 * The key and room of a request under `/api/rooms/:room`. Throws unless the key opens that room.
 */
export function authorizeRoom(
  c: RequestContext,
  { accessControl, rooms }: RouteDeps,
): { key: Caller; room: Room } {
  const key = accessControl.authenticate(c.env.incoming.headers.authorization);
  const id = c.req.param('room') ?? '';
  if (key.level !== 'admin' && key.room !== id) {
    throw new Problem('notAllowed', 'This key belongs to another room.');
  }
  const room = rooms.get(id);
  if (!room) throw new Problem('notFound', 'The gateway serves no such room.');
  return { key, room };
}
