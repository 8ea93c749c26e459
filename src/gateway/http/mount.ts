import type { GenericSchema, InferOutput } from 'valibot';
import { SENT_AT_HEADER } from '../../room/protocol.ts';
import type { Level } from '../../room/state.ts';
import { prepare, type Operation, type Reply } from '../../videoos/index.ts';
import { parameterNames } from '../../videoos/operation.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Key } from '../store/formats.ts';
import { readInput } from './body.ts';
import { enterRoom, type App, type Exchange, type Services } from './context.ts';
import { json } from './replies.ts';

const MAX_DELAY_MS = 4000;

type DataOf<Op> = Op extends { body: infer Body extends GenericSchema }
  ? InferOutput<Body>
  : undefined;

export interface Asked<Op> {
  c: Exchange;
  key: Key;
  room: Room;
  /** The path's parameter, if it has one. */
  id: string;
  data: DataOf<Op>;
}

type Handler<Op extends Operation> = (
  asked: Asked<Op>,
) => Promise<Reply<Op> | Response | void> | Reply<Op> | void;

/** Refuses a command that a stalled network has held up, when its sender has long given up. */
export function refuseIfLate(c: Exchange): void {
  if (Date.now() - Number(c.env.incoming.headers[SENT_AT_HEADER]) > MAX_DELAY_MS) {
    throw new Problem('tooLate', 'The command took too long to arrive, and was not run.');
  }
}

/** Names the operation by its declaration alone, since bodies and queries can hold secrets. */
export function logAdminAction(room: Room, key: Key, op: Operation): void {
  if (op.method === 'GET' && !op.download && !op.effect && !op.body) return;
  room.log.info({ key: key.name, action: `${op.method} ${op.path}` }, 'Admin action');
}

/** Serves one of the gateway's own routes of a room, to keys of at least `level`. */
export function mount<Op extends Operation>(
  { app, services }: { app: App; services: Services },
  op: Op,
  level: Level,
  handle: Handler<Op>,
): void {
  app.on(op.method, `/api/rooms/:room${op.path.replace(/\{(\w+)\}/g, ':$1')}`, async (c) => {
    const { key, room } = enterRoom(c, services);
    services.doorkeeper.admit(key, level);
    return services.doorkeeper.allowance(key, room.id).run('openRequests', async () => {
      const given = parameterNames(op).map((name) => c.req.param(name));
      const { params, data } = prepare(op, { params: given, data: await readInput(c, op) });
      // The key may have been revoked while the body was on its way.
      enterRoom(c, services);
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
