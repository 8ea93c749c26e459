import { areas, isUnsupported, type Direction } from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { linkAfter } from '../device/deviceLinkMachine.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';
import { moveRequest } from './camera.ts';
import { directionsOf, listCallOf, listCameras } from './cameraList.ts';

const STOP_TIMEOUT_MS = 4400;

/** `away` is a device that cannot be reached or logged in to. */
export type StopAllOutcome = 'done' | 'unfinished' | 'away';

/** A move whose stop the device has not confirmed. */
export interface OpenMove {
  target: string;
  direction: Direction;
}

export const nameOf = ({ target, direction }: OpenMove): string => `${target} ${direction}`;

export interface StopAllDeps {
  queue: Pick<DeviceQueue, 'send'>;
  /** Those that an earlier room knew of. They are stopped first. */
  openMoves(): OpenMove[];
  /** Whether no lease is moving or stopping this camera. */
  isStill(target: string): boolean;
  /** False only if a recent read showed no call, which saves reading the calls again. */
  mayBeInCall(): boolean;
}

interface Found {
  target: string;
  directions: Direction[];
  isInUse: boolean;
}

/** For a device that does not list its cameras. */
const IN_USE: Found = {
  target: 'near/selectedpeople',
  directions: directionsOf({}),
  isInUse: true,
};

/**
 * Tries once to stop every camera of a device that is awake. A device may want a stop to name the
 * direction of its move, which is unknown here, so each camera gets one for every direction.
 * `accepted` keeps the stops that the device has taken, so that the next try leaves them out.
 */
export async function stopAll(
  { queue, openMoves, isStill, mayBeInCall }: StopAllDeps,
  accepted: Set<string>,
  signal: AbortSignal,
): Promise<StopAllOutcome> {
  let outcome: StopAllOutcome = 'done';
  const failed = new Set<string>();

  // Ahead of the room's other reads, since a camera may be moving.
  const call = listCallOf(queue, { signal, dueBy: 1 });

  async function find(side: string): Promise<Found[]> {
    const listed = await listCameras(call, side);
    return listed.map((camera) => ({
      target: `${side}/${camera.cameraIndex}`,
      directions: directionsOf(camera),
      isInUse: camera.selected === true && camera.sourceType !== 'SRC_CONTENT',
    }));
  }

  async function stop(target: string, direction: Direction): Promise<void> {
    const name = nameOf({ target, direction });
    if (accepted.has(name) || failed.has(target)) return;
    if (!isStill(target)) return void failed.add(target);
    try {
      const request = moveRequest(target, { action: 'moveStop', direction });
      // As an ordinary command, it holds up neither the reads nor the stop of a press.
      const options = { key: target, timeoutMs: STOP_TIMEOUT_MS, signal };
      parseReply(request.op, (await queue.send(request, options)).body);
      accepted.add(name);
    } catch {
      failed.add(target);
    }
  }

  async function stopEach(found: Found[], most = Infinity): Promise<void> {
    for (const { target, directions } of found) {
      for (const direction of directions.slice(0, most)) await stop(target, direction);
    }
  }

  const [system] = await Promise.allSettled([call(areas.system.get)]);
  // A command might wake it.
  if (system.status === 'fulfilled' && system.value.state === 'ASLEEP') return 'done';
  const isAway = system.status === 'rejected' && linkAfter(system.reason);
  // The list may have to wait a second for the read budget, and these need none.
  if (!isAway) for (const { target, direction } of openMoves()) await stop(target, direction);
  // Such a camera may be gone by now. If it is listed, it gets its stop again below.
  failed.clear();

  const [near] = await Promise.allSettled([find('near')]);
  if (near.status === 'rejected') {
    if (isAway) return 'away';
    outcome = 'unfinished';
  }
  const found = near.status === 'fulfilled' ? near.value : [IN_USE];
  // By the guide any stop will do, so every camera gets its first before one gets its second.
  await stopEach(found, 1);
  try {
    if (mayBeInCall()) found.push(...(await find('far')));
  } catch (error) {
    // The list gives 404 if the far end offers no camera.
    if (!isUnsupported(error)) outcome = 'unfinished';
  }
  await stopEach(found, 1);
  // One lost request must not make a camera wait for all the others.
  failed.clear();
  await stopEach(found.sort((a, b) => Number(b.isInUse) - Number(a.isInUse)));
  return failed.size > 0 ? 'unfinished' : outcome;
}
