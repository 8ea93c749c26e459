import { PRESS_HEADER } from '../../room/protocol.ts';
import {
  prepare,
  type MoveCommand,
  type Operation,
  type PreparedRequest,
} from '../../videoos/index.ts';
import type { Input } from '../../videoos/request.ts';
import { actionOf } from '../access/policy.ts';
import type { Press } from '../camera/lease.ts';
import type { RequestContext } from '../http/context.ts';
import { json } from '../http/replies.ts';
import type { Room } from '../room/room.ts';

const MAX_PRESS_ID = 64;

/** As `prepare`, but a stop needs no direction: the lease knows it, and a stop must not fail. */
export function prepareMove(op: Operation, { params, data }: Input): PreparedRequest {
  if (actionOf(data) !== 'moveStop' || (data as Partial<MoveCommand>).direction !== undefined) {
    return prepare(op, { params, data });
  }
  const request = prepare(op, { params, data: { ...(data as object), direction: 'MOVE_LEFT' } });
  return { ...request, data };
}

/** Hands a move to the camera's lease, which alone talks to the device. */
export async function steer(
  c: RequestContext,
  room: Room,
  request: PreparedRequest,
  sender: Pick<Press, 'keyId' | 'arrivedAt'>,
): Promise<Response> {
  const id = c.env.incoming.headers[PRESS_HEADER]?.toString().slice(0, MAX_PRESS_ID);
  await room.steer(request, { ...sender, id });
  return json(undefined);
}
