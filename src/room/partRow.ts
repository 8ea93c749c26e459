// What one row of the table of parts declares.
import type { Call, Operation } from '../videoos/operation.ts';
import type { SshSetting, SshSettings } from '../videoos/sshValues.ts';
import type { Calls } from './calls.ts';
import type { RoomClock } from './clock.ts';
import type { Booking, Joining } from './meetings.ts';

/** The parts on which the reading of others depends. */
export interface Basis {
  calls: Calls | null;
  clock: RoomClock | null;
  meetings: Booking[] | null;
  deviceMode: { on: boolean } | null;
  content: { sharing: boolean } | null;
  system: { asleep: boolean | null } | null;
}

interface Row {
  /** Seconds between reads, or `live` for the room's `pollMs`. */
  every: number | 'live';
  /** Takes the place of `every` if a rule or MQTT follows the part. */
  whenFollowed?: number;
  /** The age at which it becomes unknown, given the age that the next reading is expected at. */
  maxAgeMs?(expectedMs: number): number;
  /** A privacy promise rests on it, so one failed read makes it unknown. */
  strict?: true;
  /** It is read even while the camera of a slow device is being steered. */
  duringHold?: true;
  /** The Camera screen needs it, so its first read does not wait for the stops that follow a start. */
  early?: true;
  /** Guests see it. */
  guests?: true;
  /** Only a room with an SSH link has a use for it. */
  needsSsh?: true;
  /** After each of these operations it is read back. */
  outdatedBy?: Operation[];
  /** It is read anew when this changes, and not at all while this is undefined. */
  about?(parts: Basis, faults: { clock?: string }): string | undefined;
}

export interface RestRow<Value> extends Row {
  overSsh?: undefined;
  read(call: Call, parts: Basis, joining?: Joining): Promise<Value>;
}

/** It is read only while the SSH link is up. */
export interface SshRow<Value> extends Row {
  overSsh: true;
  /** Reading it would wake a sleeping device. */
  wakes?: true;
  read(link: SshReader): Promise<Value>;
}

export interface SshReader {
  get<Name extends SshSetting>(name: Name): Promise<SshSettings[Name]>;
}
