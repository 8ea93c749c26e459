/** `3.8` logs in with a cookie alone; `4.6` adds a rotating XSRF token. */
export type Firmware = '3.8' | '4.6';

/** How a simulator starts. Every field has a default. */
export interface SimulatorOptions {
  /** The port on 127.0.0.1. Default 0: any free one. */
  port?: number;
  /** Turns on the command line over SSH, on this port. 0 takes any free one. Default: off. */
  sshPort?: number;
  /** Default `4.6`. */
  firmware?: Firmware;
  /** Default `admin`. */
  user?: string;
  /** Default `admin`. */
  password?: string;
  /** The room's name. Default `Boardroom`. */
  name?: string;
  /** How long a dialled call rings. Default 1500. */
  ringMs?: number;
  /** How long a reboot keeps the device off the network. Default 8000. */
  rebootMs?: number;
  /** Serves one request at a time, each in this long. Default 0: all at once, with no delay. */
  serialMs?: number;
  /** Logins held at once. Default 50. */
  maxSessions?: number;
  /** An unused login expires after this long. Default 10 minutes. */
  idleMs?: number;
  /** Wrong passwords in a row that lock the account. Default 10. */
  lockoutAfter?: number;
  /** How long that lock lasts. Default 1 minute. */
  lockoutMs?: number;
  /** Entries that fit in the local directory. Default 25,000. */
  maxLocalEntries?: number;
  /** The most rows on a directory page, whatever `limit` asks for. Default: no such cap. */
  maxPageSize?: number;
}

export type Settings = Required<Omit<SimulatorOptions, 'sshPort'>>;

export const softwareVersions: Record<Firmware, string> = { '3.8': '3.8.0', '4.6': '4.6.2' };

export function withDefaults(options: SimulatorOptions): Settings {
  const firmware = options.firmware ?? '4.6';
  if (!Object.hasOwn(softwareVersions, firmware)) {
    throw new RangeError(`The simulator has firmware 3.8 and 4.6, not ${firmware}.`);
  }
  return {
    firmware,
    port: options.port ?? 0,
    user: options.user ?? 'admin',
    password: options.password ?? 'admin',
    name: options.name ?? 'Boardroom',
    ringMs: options.ringMs ?? 1500,
    rebootMs: options.rebootMs ?? 8000,
    serialMs: options.serialMs ?? 0,
    maxSessions: options.maxSessions ?? 50,
    idleMs: options.idleMs ?? 600_000,
    lockoutAfter: options.lockoutAfter ?? 10,
    lockoutMs: options.lockoutMs ?? 60_000,
    maxLocalEntries: options.maxLocalEntries ?? 25_000,
    maxPageSize: options.maxPageSize ?? Infinity,
  };
}
