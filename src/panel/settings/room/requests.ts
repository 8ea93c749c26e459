import type { RoomOptions } from '../../../room/options.ts';
import { setOptions } from '../../../room/api/staffRoutes.ts';
import type { RequestContext } from '../../link/requestContext.ts';

export function saveOptions({ call }: RequestContext, change: Partial<RoomOptions>): Promise<void> {
  return call(setOptions, change);
}
