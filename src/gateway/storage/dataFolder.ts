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
import { localDisk, type Disk } from './disk.ts';
import {
  movesFormat,
  pinsFormat,
  reportsFormat,
  roomFormat,
  servedFormat,
  type MovesData,
  type PinsData,
  type ReportsData,
  type RoomData,
  type ServedData,
} from './formats.ts';
import { KeyFile } from './keyFile.ts';
import { StoredFile } from './storedFile.ts';
import { waitBriefly } from './waitBriefly.ts';

/** The platform's per-user state folder. On Linux, env-paths has that under the name `log`. */
function defaultDataDir(): string {
  const paths = envPaths('roomdeck', { suffix: '' });
  return process.platform === 'linux' ? paths.log : paths.data;
}

/** Where `pins.json` keeps a host key. */
export function hostKeyName({ label }: SshAddress): string {
  return `ssh://${label}`;
}

interface RoomFiles {
  room: StoredFile<RoomData>;
  reports: StoredFile<ReportsData>;
  moves: StoredFile<MovesData>;
}

/**
 * Everything that Roomdeck keeps. Opening a damaged or newer file throws. Each file is opened once,
 * so a room that replaces another shares its data.
 */
export class DataFolder {
  readonly path: string;
  readonly keys: KeyFile;
  readonly pins: StoredFile<PinsData>;
  readonly served: StoredFile<ServedData>;
  private readonly rooms = new Map<string, RoomFiles>();

  constructor(
    path = defaultDataDir(),
    private readonly disk: Disk = localDisk,
  ) {
    this.path = resolve(path);
    this.keys = new KeyFile(this.path, disk);
    this.pins = new StoredFile(join(this.path, 'pins.json'), pinsFormat, disk).loadSync();
    this.served = new StoredFile(join(this.path, 'gateway.json'), servedFormat, disk).loadSync();
  }

  /** Reads these rooms' files without blocking. A running gateway does so before it uses them. */
  async loadRooms(ids: string[]): Promise<void> {
    for (const id of new Set(ids)) {
      const known = this.rooms.get(id);
      const files = known ?? this.newFiles(id);
      const loaded = Promise.all([files.room.load(), files.reports.load(), files.moves.load()]);
      // A file that was damaged after it was read must not hold up the reload of every room.
      await (known ? loaded.catch(() => {}) : loaded);
      if (!this.rooms.has(id)) this.rooms.set(id, files);
    }
  }

  room(id: string): StoredFile<RoomData> {
    return this.filesOf(id).room;
  }

  reports(id: string): StoredFile<ReportsData> {
    return this.filesOf(id).reports;
  }

  moves(id: string): StoredFile<MovesData> {
    return this.filesOf(id).moves;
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

  private newFiles(id: string): RoomFiles {
    const pathIn = (folder: string): string => join(this.path, folder, `${id}.json`);
    return {
      room: new StoredFile(pathIn('rooms'), roomFormat, this.disk),
      reports: new StoredFile(pathIn('problems'), reportsFormat, this.disk),
      moves: new StoredFile(pathIn('moves'), movesFormat, this.disk),
    };
  }

  /** Blocks for a room that `loadRooms` has not read. */
  private filesOf(id: string): RoomFiles {
    let files = this.rooms.get(id);
    if (!files) {
      files = this.newFiles(id);
      for (const file of [files.room, files.reports, files.moves]) file.loadSync();
      this.rooms.set(id, files);
    }
    return files;
  }

  /**
   * The file is read again only for an unknown fingerprint, which `roomdeck trust` may have
   * accepted. The first one seen holds in memory until the disk has taken it.
   */
  private pinStore(address: string, onUnsaved: (error: Error) => void): PinStore {
    let first: string | undefined;
    let storing: Promise<void> | undefined;
    const stored = (): string | undefined => this.pins.value.pins[address];
    const store = async (offered: string): Promise<void> => {
      await this.pins.load();
      if (stored()) return;
      const pin = (first ??= offered);
      await this.pins.update(({ pins }) => ({ pins: { [address]: pin, ...pins } }));
    };
    return {
      pinFirst: async (offered) => {
        if (offered === stored()) return offered;
        storing ??= store(offered)
          .catch(onUnsaved)
          .finally(() => (storing = undefined));
        // A camera's stop may be waiting for this connection, and must not wait for a disk.
        if (offered !== (stored() ?? first)) await waitBriefly(storing);
        return stored() ?? (first ??= offered);
      },
    };
  }
}
