import type { ControlState, DisplayState } from './controls.ts';
import type { RoomOptions } from './options.ts';
import type { Part, Parts, Readings, StorePart, StoreParts } from './parts.ts';
import type { Scene } from './scenes.ts';
import type { SshState } from './ssh.ts';

export type { RoomClock } from './clock.ts';
export type { Contact } from './contacts.ts';
export type { Part, Parts, Readings, StorePart, StoreParts };

/** The state of the gateway's connection to the device. */
export type DeviceLink =
  | 'connecting'
  | 'online'
  | 'unreachable'
  | 'passwordRejected'
  | 'loginRefused'
  | 'lockedOut'
  | 'sessionsFull'
  | 'certificateChanged';

/** Why a part of the state is unknown. */
export type Fault = 'unsupported' | 'refused' | 'failed';

export type Audio = Readings['audio'];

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
  /** By camera index. REST cannot read it, so without SSH this is what the gateway last set. */
  tracking: Record<string, boolean>;
  /** The preset that the camera was last sent to, until it is steered away. */
  activePreset: number | null;
  /** Null in a room without an SSH link, and for guests. */
  ssh: SshState | null;
  presetNames: Record<string, string>;
  scenes: Scene[];
  controls: ControlState[];
  displays: DisplayState[];
  options: RoomOptions;
  /** Guest keys in force. */
  guests: number;
}

export type Level = 'guest' | 'panel' | 'admin';

export interface Access {
  /** Of the key itself. */
  level: Level;
  /** Whether the admin PIN has given this panel key admin access for now. */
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
