import { redeemCode } from '../../room/api/staffRoutes.ts';
import type { Reply } from '../../videoos/operation.ts';
import type { RequestContext } from '../link/requestContext.ts';

export function pair({ call }: RequestContext, code: string): Promise<Reply<typeof redeemCode>> {
  return call(redeemCode, { code });
}
