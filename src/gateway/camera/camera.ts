import { partiesIn, toCalls } from '../../room/calls.ts';
import {
  areas,
  prepare,
  UnexpectedReplyError,
  type Direction,
  type Operation,
} from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { callThrough } from '../../videoos/transport.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import type { Camera, Move } from './leaseMachine.ts';

const { cameras, conferences } = areas;

const LIST: QueueOptions = { priority: 'live', budget: 'spare', timeoutMs: 4400 };

const ALIASES: Record<string, Operation> = {
  'near/selectedpeople': cameras.moveSelectedPeople,
  'near/selectedcontent': cameras.moveSelectedContent,
  'far/selectedpeople': cameras.moveFarSelectedPeople,
};

/** The camera that `target` names, such as `near/1`, as its lease needs it. */
export function cameraAt(
  target: string,
  queue: Pick<DeviceQueue, 'send'>,
  beforeStart: (direction: Direction) => Promise<void>,
): Camera {
  const [side, index] = target.split('/');
  const op = ALIASES[target] ?? (side === 'near' ? cameras.moveNear : cameras.moveFar);
  const call = callThrough((request) => queue.send(request, LIST));
  let nullMeansDone = true;

  const move: Move = async (command, options) => {
    const request = prepare(op, { params: [index], data: command });
    const starts = command.action === 'moveStart';
    if (starts) await beforeStart(command.direction);
    const { body } = await queue.send(request, { ...options, priority: starts ? 'move' : 'stop' });
    parseReply(op, body);
    // A broken route answers `null`. That confirms a stop only where it also confirmed the start.
    if (starts) nullMeansDone = body === null;
    else if (body === null && !nullMeansDone) throw new UnexpectedReplyError('The stop got null');
  };

  // It reads the device's own list, since the room's state leaves out content cameras.
  async function isGone(): Promise<boolean> {
    // Outside a call there is no far camera, and perhaps no list of them either.
    if (
      side === 'far' &&
      partiesIn(toCalls(await call(conferences.list)), 'connected').length === 0
    )
      return true;
    const listed = await call(side === 'near' ? cameras.listNear : cameras.listFar);
    return !listed.some(
      ({ connected, cameraIndex }) =>
        connected !== false && (target in ALIASES || String(cameraIndex) === index),
    );
  }

  return { move, isGone };
}
