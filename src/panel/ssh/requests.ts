import {
  setCamera,
  setDoNotDisturb,
  setFraming,
  setSelfView,
  setSharing,
  setSleep,
} from '../../room/api/sshRoutes.ts';
import type { FramingMode, SelfViewMode } from '../../videoos/sshValues.ts';
import type { RequestContext } from '../link/requestContext.ts';

export function chooseCamera({ call }: RequestContext, index: number): Promise<unknown> {
  return call(setCamera, { index });
}

export function chooseFraming({ call }: RequestContext, mode: FramingMode): Promise<unknown> {
  return call(setFraming, { mode });
}

export function chooseSelfView({ call }: RequestContext, mode: SelfViewMode): Promise<unknown> {
  return call(setSelfView, { mode });
}

/** Null stops sharing. */
export function share({ call }: RequestContext, source: number | null): Promise<unknown> {
  return call(setSharing, source === null ? { on: false } : { on: true, source });
}

export function switchSleep({ call }: RequestContext, on: boolean): Promise<unknown> {
  return call(setSleep, { on });
}

export function switchDoNotDisturb({ call }: RequestContext, on: boolean): Promise<unknown> {
  return call(setDoNotDisturb, { on });
}
