import { partiesIn, toCalls } from '../../room/calls.ts';
import type { Camera } from '../../videoos/areas/cameras.ts';
import { areas, type Direction } from '../../videoos/index.ts';
import type { Call } from '../../videoos/operation.ts';
import { callThrough } from '../../videoos/transport.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';

const { cameras, conferences } = areas;

const LIST: QueueOptions = { priority: 'live', budget: 'spare', timeoutMs: 4400 };

/** Makes reads that leave promptly, but never delay the mute and call polls. */
export const listCallOf = (queue: Pick<DeviceQueue, 'send'>, options?: QueueOptions): Call =>
  callThrough((request) => queue.send(request, { ...LIST, ...options }));

/** Reads the device's own list, since the room's state leaves out content cameras. */
export async function listCameras(call: Call, side: string): Promise<Camera[]> {
  // Outside a call there is no far camera, and perhaps no list of them either.
  if (side === 'far' && partiesIn(toCalls(await call(conferences.list)), 'connected').length === 0)
    return [];
  const listed = await call(side === 'near' ? cameras.listNear : cameras.listFar);
  return listed.filter(({ connected }) => connected !== false);
}

/** The ways in which a camera can move. What its entry leaves open counts as possible. */
export function directionsOf(camera: Partial<Camera>): Direction[] {
  const axes: [boolean | undefined, ...Direction[]][] = [
    [camera.hasPan, 'MOVE_LEFT', 'MOVE_RIGHT'],
    [camera.hasTilt, 'MOVE_UP', 'MOVE_DOWN'],
    [camera.hasZoom, 'MOVE_ZOOMIN', 'MOVE_ZOOMOUT'],
    [camera.hasFocus, 'MOVE_FOCUSNEAR', 'MOVE_FOCUSFAR'],
  ];
  return axes.flatMap(([has, ...directions]) =>
    (has ?? camera.ptzcapable ?? true) ? directions : [],
  );
}
