import { discover } from '../../../videoos/areas/calendar.ts';
import * as system from '../../../videoos/areas/system.ts';
import type { Arguments } from '../../../videoos/operation.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';
import { readOf } from '../readOf.ts';
import type { Clock } from './clockFields.ts';

/** A restart, or a reset of the settings with what it keeps. */
export type Restart = Arguments<typeof system.reboot | typeof system.resetSettings>[0];

export const readController = readOf(system.getController);
export const readSignage = readOf(system.getSignage);
export const readEnvironmentApps = readOf(system.listEnvironmentApps);

export function setClock({ call }: RequestDeps, clock: Clock): Promise<void> {
  return call(system.setTime, clock);
}

export function setController({ call }: RequestDeps, macAddr: string): Promise<void> {
  return call(system.setController, { macAddr });
}

export function switchSignage({ call }: RequestDeps, on: boolean): Promise<unknown> {
  return on ? call(system.startSignage) : call(system.stopSignage);
}

export function switchEnvironmentApp({ call }: RequestDeps, on: boolean): Promise<unknown> {
  return on ? call(system.showEnvironmentApp) : call(system.hideEnvironmentApp);
}

/** The address of the account's calendar server, or null if the device found none. */
export async function findCalendarServer(
  { call, signal }: RequestDeps,
  account: Arguments<typeof discover>[0],
): Promise<string | null> {
  const { error = 'NOERROR', serverUrl } = await call(discover, account, { signal });
  return error === 'NOERROR' && serverUrl ? serverUrl : null;
}

export function restart({ call }: RequestDeps, body: Restart): Promise<void> {
  return body.action === 'reboot' ? call(system.reboot, body) : call(system.resetSettings, body);
}
