import { redeemCode } from '../../room/api/staffRoutes.ts';
import type { Reply } from '../../videoos/operation.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export function pair({ call }: RequestDeps, code: string): Promise<Reply<typeof redeemCode>> {
  return call(redeemCode, { code });
}
