import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import {
  parseAddress,
  sshAddress,
  type PinStore,
  type SshAddress,
  type TlsPolicy,
} from '../../videoos/node/index.ts';
import type { RoomConfig } from '../room/config.ts';
import {
  keysFormat,
  movesFormat,
  pinsFormat,
  reportsFormat,
  roomFormat,
  servedFormat,
  type KeysData,
  type MovesData,
  type PinsData,
  type ReportsData,
  type RoomData,
  type ServedData,
} from './formats.ts';
import { StoredFile } from './storedFile.ts';

/** The platform's per-user state folder. On Linux, env-paths has that under the name `log`. */
function defaultDataDir(): string {
  const paths = envPaths('roomdeck', { suffix: '' });
  return process.platform === 'linux' ? paths.log : paths.data;
}

/** Where `pins.json` keeps a host key. */
export function hostKeyName({ label }: SshAddress): string {
  return `ssh://${label}`;
}

/** Everything that Roomdeck keeps. Opening a damaged or newer file throws. */
export class DataFolder {
  readonly path: string;
  readonly keys: StoredFile<KeysData>;
  readonly pins: StoredFile<PinsData>;
  readonly served: StoredFile<ServedData>;

  constructor(path = defaultDataDir()) {
    this.path = resolve(path);
    this.keys = new StoredFile(join(this.path, 'keys.json'), keysFormat);
    this.pins = new StoredFile(join(this.path, 'pins.json'), pinsFormat);
    this.served = new StoredFile(join(this.path, 'gateway.json'), servedFormat);
  }

  room(id: string): StoredFile<RoomData> {
    return new StoredFile(join(this.path, 'rooms', `${id}.json`), roomFormat);
  }

  reports(id: string): StoredFile<ReportsData> {
    return new StoredFile(join(this.path, 'problems', `${id}.json`), reportsFormat);
  }

  moves(id: string): StoredFile<MovesData> {
    return new StoredFile(join(this.path, 'moves', `${id}.json`), movesFormat);
  }

  /**
   * The room's TLS policy. Unless the room gives a fingerprint, the first one seen is stored here.
   */
  tlsOf({ device, tls }: RoomConfig, onUnsaved: (error: Error) => void): TlsPolicy {
    if (tls.mode !== 'pinned' || tls.pin) return tls;
    return { mode: 'pinned', pin: this.pinStore(parseAddress(device).label, onUnsaved) };
  }

  /** The same for the host key of the room's SSH link. */
  hostKeyOf(
    { device, ssh, hostKey }: RoomConfig,
    onUnsaved: (error: Error) => void,
  ): string | PinStore {
    return hostKey ?? this.pinStore(hostKeyName(sshAddress(parseAddress(device), ssh)), onUnsaved);
  }

  /**
   * The file is read again only for an unknown fingerprint, which `roomdeck trust` may have
   * accepted.
   */
  private pinStore(address: string, onUnsaved: (error: Error) => void): PinStore {
    let unsaved: string | undefined;
    return {
      pinFirst: async (offered) => {
        // A camera's stop may be waiting for this connection, and must not wait for a disk.
        if (offered === this.pins.value.pins[address]) return offered;
        try {
          if (!this.pins.load().pins[address]) {
            const first = (unsaved ??= offered);
            await this.pins.update(({ pins }) => ({ pins: { [address]: first, ...pins } }));
          }
        } catch (error) {
          onUnsaved(error as Error);
        }
        return this.pins.value.pins[address] ?? (unsaved ??= offered);
      },
    };
  }
}
