import { elevate, endElevation } from '../../room/api/staffRoutes.ts';
import type { RequestContext } from '../link/requestContext.ts';

export function unlock({ call }: RequestContext, pin: string): Promise<void> {
  return call(elevate, { pin });
}

export function lock({ call }: RequestContext): Promise<void> {
  return call(endElevation);
}
