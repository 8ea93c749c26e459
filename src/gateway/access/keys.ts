import { createHash, randomBytes, randomInt } from 'node:crypto';
import { PAIRING_CODE_LENGTH } from '../../room/protocol.ts';
import type { Key, KeysData } from '../storage/formats.ts';
import type { StoredFile } from '../storage/storedFile.ts';

const CODE_LIFE_MS = 10 * 60_000;
const GUEST_LIFE_MS = 2 * 3_600_000;
const MAX_GUESTS = 20;

/** 192 random bits, fit for a link. */
export const newSecret = (): string => randomBytes(24).toString('base64url');

// Keys are too long to guess, so a fast hash is enough.
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const isLive = ({ expiresAt = Infinity }: { expiresAt?: number }): boolean =>
  expiresAt > Date.now();
const isGuestOf = (room: string, key: Key): boolean => key.level === 'guest' && key.room === room;

function newKey(secret: string, about: Pick<Key, 'name' | 'level' | 'room'>): Key {
  const id = randomBytes(4).toString('hex');
  return { id, ...about, hashes: [hashOf(secret)], createdAt: Date.now() };
}

function freeName(keys: Key[], stem: string): string {
  let count = 1;
  while (keys.some((key) => key.name === `${stem} ${count}`)) count += 1;
  return `${stem} ${count}`;
}

/**
 * The keys in `keys.json`. The file is read again when it changes, so `pair` takes effect at once.
 */
export class Keys {
  private indexed?: KeysData;
  private byHash = new Map<string, Key>();
  private unreadable = false;

  constructor(
    private readonly file: StoredFile<KeysData>,
    private readonly onUnreadable: (error: unknown) => void = () => {},
  ) {}

  list(): Key[] {
    return this.current().keys.filter(isLive);
  }

  guestsOf(room: string): Key[] {
    return this.list().filter((key) => isGuestOf(room, key));
  }

  find(secret: string): Key | undefined {
    const data = this.current();
    if (data !== this.indexed) {
      this.indexed = data;
      this.byHash = new Map(data.keys.flatMap((key) => key.hashes.map((hash) => [hash, key])));
    }
    const key = this.byHash.get(hashOf(secret));
    return key && isLive(key) ? key : undefined;
  }

  /** Makes a panel key, or an admin key if `room` is null, and a pairing code for it. */
  async pair(room: string | null, name?: string): Promise<{ key: string; code: string }> {
    const secret = newSecret();
    let code = '';
    await this.change((keys) => {
      do code = String(randomInt(10 ** PAIRING_CODE_LENGTH)).padStart(PAIRING_CODE_LENGTH, '0');
      while (keys.some((key) => key.code?.hash === hashOf(code)));
      const key = newKey(secret, {
        name: name ?? freeName(keys, room === null ? 'Admin' : 'Panel'),
        level: room === null ? 'admin' : 'panel',
        room,
      });
      return [
        ...keys,
        { ...key, code: { hash: hashOf(code), expiresAt: Date.now() + CODE_LIFE_MS } },
      ];
    });
    return { key: secret, code };
  }

  /** Uses up a pairing code. The key's first secret is not stored, so this adds a second one. */
  async redeem(code: string): Promise<{ secret: string; key: Key } | undefined> {
    const opens = (key: Key): boolean => key.code?.hash === hashOf(code) && isLive(key.code);
    if (!this.list().some(opens)) return undefined;
    const secret = newSecret();
    await this.change((keys) =>
      keys.map((key) =>
        opens(key) ? { ...key, code: undefined, hashes: [...key.hashes, hashOf(secret)] } : key,
      ),
    );
    const key = this.find(secret);
    return key && { secret, key };
  }

  /** Makes a guest key. Past `MAX_GUESTS`, the room's oldest guest key ends. */
  async invite(room: string): Promise<{ key: string; expiresAt: number }> {
    const secret = newSecret();
    const expiresAt = Date.now() + GUEST_LIFE_MS;
    await this.change((keys) => {
      const surplus = keys.filter((key) => isGuestOf(room, key)).slice(0, 1 - MAX_GUESTS);
      const guest = newKey(secret, { name: freeName(keys, 'Guest'), level: 'guest', room });
      return [...keys.filter((key) => !surplus.includes(key)), { ...guest, expiresAt }];
    });
    return { key: secret, expiresAt };
  }

  /** Resolves to the revoked keys. */
  async revoke(matches: (key: Key) => boolean): Promise<Key[]> {
    const ended = this.list().filter(matches);
    if (ended.length > 0) await this.change((keys) => keys.filter((key) => !matches(key)));
    return ended;
  }

  endGuests(room: string): Promise<Key[]> {
    return this.revoke((key) => isGuestOf(room, key));
  }

  private change(edit: (keys: Key[]) => Key[]): Promise<void> {
    return this.file.update(({ keys }) => ({ keys: edit(keys.filter(isLive)) }));
  }

  /** A file that is damaged while the gateway runs must not lock every room's panel out. */
  private current(): KeysData {
    try {
      this.file.load();
      this.unreadable = false;
    } catch (error) {
      if (!this.unreadable) this.onUnreadable(error);
      this.unreadable = true;
    }
    return this.file.value;
  }
}
