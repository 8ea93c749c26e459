import {
  areas,
  prepare,
  UnexpectedReplyError,
  type MoveCommand,
  type Operation,
  type PreparedRequest,
} from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';
import { directionsOf, listCallOf, listCameras } from './cameraList.ts';
import type { Camera, Move } from './leaseMachine.ts';

const { cameras } = areas;

const ALIASES: Record<string, Operation> = {
  'near/selectedpeople': cameras.moveSelectedPeople,
  'near/selectedcontent': cameras.moveSelectedContent,
  'far/selectedpeople': cameras.moveFarSelectedPeople,
};

/** Whether `target` means whichever camera is in use. */
export const isAlias = (target: string): boolean => target in ALIASES;

export function moveRequest(target: string, command: MoveCommand): PreparedRequest {
  const [side, index] = target.split('/');
  const op = ALIASES[target] ?? (side === 'near' ? cameras.moveNear : cameras.moveFar);
  return prepare(op, { params: [index], data: command });
}

/** The camera that `target` names, such as `near/1`, as its lease needs it. */
export function cameraAt(target: string, queue: Pick<DeviceQueue, 'send' | 'cancel'>): Camera {
  const [side = '', index] = target.split('/');
  let nullMeansDone = true;
  let wasStarted = false;

  const move: Move = async (command, options) => {
    const request = moveRequest(target, command);
    const starts = command.action === 'moveStart';
    wasStarted ||= starts;
    // A stop from `stopAll` that is still waiting would end this move.
    if (starts) queue.cancel(target);
    const { body } = await queue.send(request, { ...options, priority: starts ? 'move' : 'stop' });
    parseReply(request.op, body);
    // A broken route answers `null`. That confirms a stop only where it also confirmed the start.
    if (starts) nullMeansDone = body === null;
    else if (body === null && !nullMeansDone) throw new UnexpectedReplyError('The stop got null');
  };

  async function isGone(): Promise<boolean> {
    const listed = await listCameras(listCallOf(queue), side);
    return !listed.some(
      (camera) =>
        (isAlias(target) || String(camera.cameraIndex) === index) &&
        // An input that cannot move, such as an HDMI cable, would refuse its stop for ever.
        (wasStarted || directionsOf(camera).length > 0),
    );
  }

  return { move, isGone };
}
