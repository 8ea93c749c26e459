import type { RoomCamera } from '../../room/cameras.ts';
import type { Parts } from '../../room/state.ts';

export const idOf = ({ side, index }: RoomCamera): string => `${side}/${index}`;

/** The room's cameras, and in a call those of the far end that can move. */
export function steerable({
  cameras,
  farCameras,
}: Pick<Parts, 'cameras' | 'farCameras'>): RoomCamera[] {
  return [...(cameras ?? []), ...(farCameras ?? []).filter((far) => far.turns || far.zooms)];
}
