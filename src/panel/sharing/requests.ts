import { linkContent, type Invitation } from '../../room/api/routes.ts';
import { setSharing } from '../../room/api/sshRoutes.ts';
import { act } from '../../videoos/areas/collaboration.ts';
import { startDeviceMode, stopDeviceMode } from '../../videoos/areas/systemModes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export function setLaptopMode({ call }: RequestDeps, on: boolean): Promise<unknown> {
  return call(on ? startDeviceMode : stopDeviceMode);
}

export function endSession({ call }: RequestDeps): Promise<unknown> {
  return call(act, { action: 'END' });
}

export function askForContentLink({ call }: RequestDeps, pin: string): Promise<Invitation> {
  return call(linkContent, { pin });
}

/** Null stops sharing. */
export function share({ call }: RequestDeps, source: number | null): Promise<unknown> {
  return call(setSharing, source === null ? { on: false } : { on: true, source });
}
