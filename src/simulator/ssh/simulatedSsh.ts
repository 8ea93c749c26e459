import type { SshFault, SshQuirks } from './faults.ts';
import type { SeenCommand } from './shell.ts';

/** The simulator's command line, on the same state as its REST API. */
export interface SimulatedSsh {
  readonly port: number;
  /** The host key's, as OpenSSH prints it: `SHA256:…`. */
  readonly fingerprint: string;
  /** The last 5,000 commands, oldest first. */
  readonly commands: readonly SeenCommand[];
  /** Passwords received so far, right or wrong. */
  readonly passwordAttempts: number;
  /** Shells open now. */
  readonly shells: number;
  readonly quirks: SshQuirks;
  /** Returns the way to remove it. */
  addFault(fault: SshFault): () => void;
  /** Sends any lines to every shell, such as a forged event. */
  say(...lines: string[]): void;
  /** The administrator's switch "Legacy API over SSH". While it is off, the port is closed. */
  setEnabled(enabled: boolean): Promise<void>;
  dropConnections(): void;
  /** Makes a new host key, and drops the connections that saw the old one. */
  changeHostKey(): void;
}
