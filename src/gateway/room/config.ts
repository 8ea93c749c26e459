import type { TlsPolicy } from '../../videoos/node/index.ts';

/** One room, as the command line or the configuration file gives it. */
export interface RoomConfig {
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
}

/** Ids appear in links and file names, so they are kept plain. */
export const ROOM_ID = /^[a-z\d][a-z\d_-]{0,62}$/i;

/** A command that cannot leave for the device in this time is dropped, never run late. */
export const SEND_WITHIN_MS = 2500;

export const DEFAULT_POLL_MS = 500;
export const MIN_POLL_MS = 50;
// Any slower, and the panel could not vouch for the mute.
export const MAX_POLL_MS = 2000;
