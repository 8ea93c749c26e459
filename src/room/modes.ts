import { partiesIn, type Calls } from './calls.ts';

export type Provider = 'teams' | 'zoom';

export interface Mode {
  provider: Provider | null;
  deviceMode: boolean;
  /** Whether the device's own dialling works beside the provider's. */
  dials: boolean | null;
}

export interface AppState {
  provider: Provider | null;
  inMeeting: boolean;
}

/** The parts of the state that say who is using the room. */
interface Usage {
  calls: Calls | null;
  deviceMode: { on: boolean } | null;
  mode: Mode | null;
  apps: AppState[] | null;
}

/** Reads a persona or package name, such as `us.zoom.zoompresence`. */
export function providerNamed(name: string): Provider | null {
  if (/teams/i.test(name)) return 'teams';
  return /zoom/i.test(name) ? 'zoom' : null;
}

function inDeviceMode({ deviceMode, mode }: Usage): boolean {
  return Boolean(deviceMode?.on || mode?.deviceMode);
}

/** What has taken the room's calls over, so that dialling cannot work. */
export function takenOverBy(parts: Usage): 'laptop' | Provider | null {
  const { mode, apps } = parts;
  if (inDeviceMode(parts)) return 'laptop';
  if (mode?.provider && !mode.dials) return mode.provider;
  // An app that is merely installed may be listed too, so the mode decides.
  return apps?.find((app) => app.provider && (app.inMeeting || !mode))?.provider ?? null;
}

/** Whether the room is in a call, in an app's meeting or in Device Mode. */
export function isBusy(parts: Usage): boolean {
  return (
    partiesIn(parts.calls, 'incoming', 'calling', 'connected').length > 0 ||
    inDeviceMode(parts) ||
    Boolean(parts.apps?.some((app) => app.inMeeting))
  );
}

/** Whether the room is busy or someone shares, as over HDMI with no call. */
export function isInUse(parts: Usage & { content: { sharing: boolean } | null }): boolean {
  return isBusy(parts) || Boolean(parts.content?.sharing);
}
