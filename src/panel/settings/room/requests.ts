import type { RoomOptions } from '../../../room/options.ts';
import { setOptions } from '../../../room/api/staffRoutes.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';

export function saveOptions({ call }: RequestDeps, change: Partial<RoomOptions>): Promise<void> {
  return call(setOptions, change);
}
