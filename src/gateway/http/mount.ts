import type { GenericSchema, InferOutput } from 'valibot';
import { SENT_AT_HEADER } from '../../room/protocol.ts';
import type { Level } from '../../room/state.ts';
import { prepare, type Operation, type Reply } from '../../videoos/index.ts';
import { parameterNames } from '../../videoos/operation.ts';
import type { Caller } from '../access/keys.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Key } from '../storage/formats.ts';
import { readInput } from './body.ts';
import { authorizeRoom, type App, type RequestContext, type RouteDeps } from './context.ts';
import { json } from './replies.ts';

const MAX_DELAY_MS = 4000;

type DataOf<Op> = Op extends { body: infer Body extends GenericSchema }
  ? InferOutput<Body>
  : undefined;

export interface RouteRequest<Op> {
  c: RequestContext;
  key: Caller;
  room: Room;
  /** The path's parameter, if it has one. */
  id: string;
  data: DataOf<Op>;
}

interface MountPoint {
  app: App;
  deps: RouteDeps;
  /** The limit on open requests that the route counts against. */
  countedAs?: 'openRequests' | 'controlRequests';
}

type Handler<Op extends Operation> = (
  request: RouteRequest<Op>,
) => Promise<Reply<Op> | Response | void> | Reply<Op> | void;

/** Refuses a command that the network delayed for so long that its sender has given up on it. */
export function refuseIfLate(c: RequestContext): void {
  if (Date.now() - Number(c.env.incoming.headers[SENT_AT_HEADER]) > MAX_DELAY_MS) {
    throw new Problem('tooLate', 'The command took too long to arrive, and was not run.');
  }
}

/** Logs only the method and the path pattern, since bodies and queries can hold secrets. */
export function logAdminAction(room: Room, key: Key, op: Operation): void {
  if (op.method === 'GET' && !op.download && !op.effect && !op.body) return;
  room.log.info({ key: key.name, action: `${op.method} ${op.path}` }, 'Admin action');
}

const mounted = new WeakMap<App, Map<Operation, Level>>();

/** What `mount` has added to an app, each with the level that it needs. */
export function mountedOn(app: App): Map<Operation, Level> {
  return mounted.get(app) ?? new Map();
}

/** Serves one of the gateway's own routes of a room, to keys of at least `level`. */
export function mount<Op extends Operation>(
  { app, deps, countedAs = 'openRequests' }: MountPoint,
  op: Op,
  level: Level,
  handle: Handler<Op>,
): void {
  mounted.set(app, mountedOn(app).set(op, level));
  app.on(op.method, `/api/rooms/:room${op.path.replace(/\{(\w+)\}/g, ':$1')}`, async (c) => {
    const { key, room } = authorizeRoom(c, deps);
    deps.accessControl.authorize(key, level);
    return deps.accessControl.rateLimiter(key, room.id).run(countedAs, async () => {
      const given = parameterNames(op).map((name) => c.req.param(name));
      const { params, data } = prepare(op, { params: given, data: await readInput(c, op) });
      // The key may have been revoked while the body was on its way.
      authorizeRoom(c, deps);
      if (op.method !== 'GET') {
        refuseIfLate(c);
        room.touch();
      }
      if (level === 'admin') logAdminAction(room, key, op);
      const result = await handle({
        c,
        key,
        room,
        id: String(params[0]),
        data: data as DataOf<Op>,
      });
      return result instanceof Response ? result : json(result, result === undefined ? 204 : 200);
    });
  });
}
