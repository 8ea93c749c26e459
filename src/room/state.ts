import type { Calls } from './calls.ts';
import type { PresetSlot, RoomCamera } from './cameras.ts';
import type { Booking } from './meetings.ts';
import type { AppState, Mode } from './modes.ts';
import type { RoomOptions } from './options.ts';
import type { Quality } from './quality.ts';
import type { Scene } from './scenes.ts';

/** How the gateway stands with the device. */
export type DeviceLink =
  | 'connecting'
  | 'online'
  | 'unreachable'
  | 'passwordRejected'
  | 'lockedOut'
  | 'sessionsFull'
  | 'certificateChanged';

/** Why a part of the state is unknown. */
export type Fault = 'unsupported' | 'refused' | 'failed';

export interface Audio {
  muted: boolean | null;
  muteLocked: boolean;
  volume: number | null;
  microphones: number | null;
}

export interface RoomClock {
  /** How far the device's clock is ahead of the gateway's. */
  skewMs: number;
  /** Minutes ahead of UTC. */
  tzOffset: number;
}

/** Enough of a directory entry to show it, and to ask for the rest. */
export interface Contact {
  id: string;
  serverId: string;
  name: string;
  group: boolean;
  favourite: boolean;
}

/** What is read from the device, one route each. */
export interface Readings {
  audio: Audio;
  calls: Calls;
  video: { hidden: boolean };
  cameras: RoomCamera[];
  presets: PresetSlot[];
  system: { name: string; model: string; firmware: string };
  clock: RoomClock;
  meetings: Booking[];
  calendar: { status: string };
  favourites: Contact[];
  deviceMode: { on: boolean };
  mode: Mode;
  apps: AppState[];
  capabilities: { dialMany: boolean; audio: boolean; video: boolean };
  content: { sharing: boolean };
  /** The kind of each source that shares content, such as `HDMI`. */
  shares: string[];
  collaboration: { active: boolean };
  farCameras: RoomCamera[];
  farVideo: { hidden: boolean };
  quality: Quality;
}

export type Part = keyof Readings;

/** `null` is unknown: not read yet, stale, failed, or only there in a call. */
export type Parts = { [P in Part]: Readings[P] | null };

/** Everything that a panel shows. */
export interface RoomState extends Parts {
  /** Changes whenever anything else here does. */
  version: number;
  id: string;
  name: string;
  /** Names the panel's files, so that an open panel notices an upgrade. */
  build: string;
  device: DeviceLink;
  faults: Partial<Record<Part, Fault>>;
  /** By camera index. The device cannot be asked, so this is what the gateway last set. */
  tracking: Record<string, boolean>;
  /** The preset that the camera was last sent to, until it is steered away. */
  activePreset: number | null;
  presetNames: Record<string, string>;
  scenes: Scene[];
  options: RoomOptions;
  /** Guest keys in force. */
  guests: number;
}

export type Level = 'guest' | 'panel' | 'admin';

export interface Access {
  /** Of the key itself. */
  level: Level;
  /** A panel key that the admin PIN has raised for now. */
  elevated: boolean;
  /** Whether the gateway has an admin PIN. */
  pinSet: boolean;
}

/** The state as one key receives it. */
export interface StateReply extends RoomState {
  /** The gateway's clock. */
  now: number;
  access: Access;
}

export const UNKNOWN: Parts = {
  audio: null,
  calls: null,
  video: null,
  cameras: null,
  presets: null,
  system: null,
  clock: null,
  meetings: null,
  calendar: null,
  favourites: null,
  deviceMode: null,
  mode: null,
  apps: null,
  capabilities: null,
  content: null,
  shares: null,
  collaboration: null,
  farCameras: null,
  farVideo: null,
  quality: null,
};

/** A guest's phone learns nothing of meetings, contacts or calls. */
export function forGuest(state: RoomState): RoomState {
  const { audio, cameras, presets, clock } = state;
  return { ...state, ...UNKNOWN, audio, cameras, presets, clock, scenes: [], guests: 0 };
}
