import { setDoNotDisturb, setSleep } from '../../room/api/sshRoutes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export function switchSleep({ call }: RequestDeps, on: boolean): Promise<unknown> {
  return call(setSleep, { on });
}

export function switchDoNotDisturb({ call }: RequestDeps, on: boolean): Promise<unknown> {
  return call(setDoNotDisturb, { on });
}
