import type { JoinService } from '../../joining/services.ts';
import type { TlsPolicy } from '../../videoos/node/index.ts';
import type { ControlsConfig } from '../actions/config.ts';

/** One room, as the command line or the configuration file gives it. */
export interface RoomConfig extends ControlsConfig {
  id: string;
  /** Default: the name that the device reports. */
  name?: string;
  device: string;
  user: string;
  password: string;
  /** `pinned` without a pin trusts the first certificate seen, and keeps it in the data folder. */
  tls: Exclude<TlsPolicy, { mode: 'pinned' }> | { mode: 'pinned'; pin?: string };
  /** How often mute, volume and calls are read. */
  pollMs: number;
  /** The port of the device's command line. Default: SSH is off. */
  ssh?: number;
  /** The fingerprint to accept over SSH. Default: the first one seen, kept in the data folder. */
  hostKey?: string;
  /** The default of the room option with this name. */
  joinServices?: JoinService[];
}

/** Ids appear in links and file names, so they are kept plain. */
export const ROOM_ID = /^[a-z\d][a-z\d_-]{0,62}$/i;

export { DEFAULT_POLL_MS } from '../../room/protocol.ts';
export const MIN_POLL_MS = 50;
// Any slower, and the panel could not vouch for the mute.
export const MAX_POLL_MS = 2000;
