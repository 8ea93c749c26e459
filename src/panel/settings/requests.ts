import { elevate, endElevation } from '../../room/api/staffRoutes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export function unlock({ call }: RequestDeps, pin: string): Promise<void> {
  return call(elevate, { pin });
}

export function lock({ call }: RequestDeps): Promise<void> {
  return call(endElevation);
}
