import {
  areas,
  prepare,
  UnexpectedReplyError,
  type Direction,
  type Operation,
} from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import type { Transport } from '../../videoos/transport.ts';
import { SEND_WITHIN_MS } from '../room/config.ts';
import type { Move } from './leaseMachine.ts';

const { cameras } = areas;

const ALIASES: Record<string, Operation> = {
  'near/selectedpeople': cameras.moveSelectedPeople,
  'near/selectedcontent': cameras.moveSelectedContent,
  'far/selectedpeople': cameras.moveFarSelectedPeople,
};

/** Sends a lease's commands to the camera that `target` names, such as `near/1`. */
export function moverOf(
  target: string,
  send: Transport['send'],
  beforeStart: (direction: Direction) => Promise<void>,
): Move {
  const [side, index] = target.split('/');
  const op = ALIASES[target] ?? (side === 'near' ? cameras.moveNear : cameras.moveFar);
  let nullMeansDone = true;

  return async (command, options) => {
    const request = prepare(op, { params: [index], data: command });
    const starts = command.action === 'moveStart';
    if (starts) await beforeStart(command.direction);
    const { body } = await send(
      request,
      starts ? { ...options, sendWithinMs: SEND_WITHIN_MS } : options,
    );
    parseReply(op, body);
    // A broken route answers `null`. That confirms a stop only where it also confirmed the start.
    if (starts) nullMeansDone = body === null;
    else if (body === null && !nullMeansDone) throw new UnexpectedReplyError('The stop got null');
  };
}
