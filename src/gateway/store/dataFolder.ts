import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { parseAddress, type PinStore, type TlsPolicy } from '../../videoos/node/index.ts';
import type { RoomConfig } from '../room/config.ts';
import {
  keysFormat,
  movesFormat,
  pinsFormat,
  roomFormat,
  servedFormat,
  type KeysData,
  type MovesData,
  type PinsData,
  type RoomData,
  type ServedData,
} from './formats.ts';
import { StoredFile } from './storedFile.ts';

/** The platform's per-user state folder. On Linux, env-paths has that under the name `log`. */
function defaultDataDir(): string {
  const paths = envPaths('roomdeck', { suffix: '' });
  return process.platform === 'linux' ? paths.log : paths.data;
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

  moves(id: string): StoredFile<MovesData> {
    return new StoredFile(join(this.path, 'moves', `${id}.json`), movesFormat);
  }

  /** The room's way to check its device. A pin that the room does not give is kept here. */
  tlsOf({ device, tls }: RoomConfig, onUnsaved: (error: Error) => void): TlsPolicy {
    if (tls.mode !== 'pinned' || tls.pin) return tls;
    return { mode: 'pinned', pin: this.pinStore(parseAddress(device).label, onUnsaved) };
  }

  /** Read at each connection, so that `roomdeck trust` takes effect in a running gateway. */
  private pinStore(address: string, onUnsaved: (error: Error) => void): PinStore {
    let unsaved: string | undefined;
    return {
      pinFirst: async (offered) => {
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
