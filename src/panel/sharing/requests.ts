import { linkContent, type Invitation } from '../../room/api/routes.ts';
import { setSharing } from '../../room/api/sshRoutes.ts';
import { act } from '../../videoos/areas/collaboration.ts';
import { startDeviceMode, stopDeviceMode } from '../../videoos/areas/systemModes.ts';
import type { RequestContext } from '../link/requestContext.ts';

export function setLaptopMode({ call }: RequestContext, on: boolean): Promise<unknown> {
  return call(on ? startDeviceMode : stopDeviceMode);
}

export function endSession({ call }: RequestContext): Promise<unknown> {
  return call(act, { action: 'END' });
}

export function askForContentLink({ call }: RequestContext, pin: string): Promise<Invitation> {
  return call(linkContent, { pin });
}

/** Null stops sharing. */
export function share({ call }: RequestContext, source: number | null): Promise<unknown> {
  return call(setSharing, source === null ? { on: false } : { on: true, source });
}
