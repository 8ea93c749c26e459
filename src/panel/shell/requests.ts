import { setDoNotDisturb, setSleep } from '../../room/api/sshRoutes.ts';
import type { RequestContext } from '../link/requestContext.ts';

export function switchSleep({ call }: RequestContext, on: boolean): Promise<unknown> {
  return call(setSleep, { on });
}

export function switchDoNotDisturb({ call }: RequestContext, on: boolean): Promise<unknown> {
  return call(setDoNotDisturb, { on });
}
