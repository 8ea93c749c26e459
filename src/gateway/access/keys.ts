import { createHash, randomBytes, randomInt } from 'node:crypto';
import { PAIRING_CODE_LENGTH } from '../../room/protocol.ts';
import type { Key, KeysData } from '../storage/formats.ts';
import type { KeyFile } from '../storage/keyFile.ts';
import { StorageError } from '../storage/storedFile.ts';
import { waitBriefly } from '../storage/waitBriefly.ts';

const CODE_LIFE_MS = 10 * 60_000;
const GUEST_LIFE_MS = 2 * 3_600_000;
const MAX_GUESTS = 20;

/** A key as one tablet presents it. A pairing's link and its code give two secrets for one key. */
export interface Caller extends Key {
  /** Of the secret that was presented. */
  hash: string;
}

/** 192 random bits, fit for a link. */
export const newSecret = (): string => randomBytes(24).toString('base64url');

// Keys are too long to guess, so a fast hash is enough.
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

const isLive = ({ expiresAt = Infinity }: { expiresAt?: number }): boolean =>
  expiresAt > Date.now();
const isGuestOf = (room: string, key: Key): boolean => key.level === 'guest' && key.room === room;

/** Where a guest's inviter was not stored, it may be any key that opened the room by then. */
function mayHaveInvited(host: Key, guest: Key): boolean {
  if (guest.level !== 'guest' || host.level === 'guest') return false;
  if (guest.invitedBy) return guest.invitedBy === host.id;
  return (host.room ?? guest.room) === guest.room && host.createdAt <= guest.createdAt;
}

export function newKey(secret: string, about: Pick<Key, 'name' | 'level' | 'room'>): Key {
  const id = randomBytes(4).toString('hex');
  return { id, ...about, hashes: [hashOf(secret)], createdAt: Date.now() };
}

function freeName(keys: Key[], stem: string): string {
  let count = 1;
  while (keys.some((key) => key.name === `${stem} ${count}`)) count += 1;
  return `${stem} ${count}`;
}

/** The keys in `keys.json`, held in memory. Only a change or an unknown secret asks the disk. */
export class Keys {
  private index?: { from: KeysData; keys: Key[]; byHash: Map<string, Caller> };
  private loading: Promise<void> = Promise.resolve();
  private nextLoad: Promise<void> | undefined;
  private stalled = false;
  private unreadable = false;

  constructor(
    private readonly file: Pick<KeyFile, 'value' | 'load' | 'update' | 'revoke'>,
    private readonly onUnreadable: (error: unknown) => void = () => {},
    /** Keys that are never stored, and so work in this process alone. */
    private unstored: Key[] = [],
  ) {}

  list(): Key[] {
    return this.current().keys.filter(isLive);
  }

  guestsOf(room: string): Key[] {
    return this.current().keys.filter((key) => isGuestOf(room, key) && isLive(key));
  }

  find(secret: string): Caller | undefined {
    const key = this.current().byHash.get(hashOf(secret));
    return key && isLive(key) ? key : undefined;
  }

  /** Reads what other processes have changed. Callers share one read, begun after their call. */
  load(): Promise<void> {
    return (this.nextLoad ??= this.loading.then(() => {
      this.nextLoad = undefined;
      return (this.loading = this.read());
    }));
  }

  /** As `load`, for a request whose secret `roomdeck pair` may just have made. */
  async loadUnlessStalled(): Promise<void> {
    if (!this.stalled) this.stalled = !(await waitBriefly(this.load()));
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
    if (!this.list().some(opens)) await this.loadUnlessStalled();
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
  async invite(room: string, invitedBy?: string): Promise<{ key: string; expiresAt: number }> {
    const secret = newSecret();
    const expiresAt = Date.now() + GUEST_LIFE_MS;
    await this.change((keys) => {
      const surplus = keys.filter((key) => isGuestOf(room, key)).slice(0, 1 - MAX_GUESTS);
      const guest = newKey(secret, { name: freeName(keys, 'Guest'), level: 'guest', room });
      return [...keys.filter((key) => !surplus.includes(key)), { ...guest, expiresAt, invitedBy }];
    });
    return { key: secret, expiresAt };
  }

  /** Ends these keys and their guests, in this process at once. Resolves to all that ended. */
  async revoke(matches: (key: Key) => boolean): Promise<Key[]> {
    const keys = this.list();
    const named = keys.filter(matches);
    if (named.length === 0) return [];
    const guests = keys.filter((key) => named.some((host) => mayHaveInvited(host, key)));
    const ended = [...new Set([...named, ...guests])];
    this.unstored = this.unstored.filter((key) => !ended.includes(key));
    await this.file.revoke(ended.map(({ id }) => id)).catch((cause: Error) => {
      const outcome =
        'The access has ended, but returns if the gateway restarts before it can save.';
      throw new StorageError(`${cause.message} ${outcome}`, { cause });
    });
    return ended;
  }

  endGuests(room: string): Promise<Key[]> {
    return this.revoke((key) => isGuestOf(room, key));
  }

  private change(edit: (keys: Key[]) => Key[]): Promise<void> {
    return this.file.update(({ keys }) => ({ keys: edit(this.valid(keys)) }));
  }

  /** Without expired keys, and without guests whose inviter is gone. */
  private valid(stored: Key[]): Key[] {
    const hosts = [...stored, ...this.unstored];
    const hasHost = (key: Key): boolean => hosts.some((host) => mayHaveInvited(host, key));
    return stored.filter((key) => isLive(key) && (key.level !== 'guest' || hasHost(key)));
  }

  private current(): { keys: Key[]; byHash: Map<string, Caller> } {
    const from = this.file.value;
    if (this.index?.from !== from) {
      const keys = [...this.unstored, ...this.valid(from.keys)];
      const callers = keys.flatMap((key) => key.hashes.map((hash) => ({ ...key, hash })));
      this.index = { from, keys, byHash: new Map(callers.map((one) => [one.hash, one])) };
    }
    return this.index;
  }

  /** A file that is damaged while the gateway runs must not lock every room's panel out. */
  private async read(): Promise<void> {
    try {
      await this.file.load();
      this.unreadable = false;
    } catch (error) {
      if (!this.unreadable) this.onUnreadable(error);
      this.unreadable = true;
    }
    this.stalled = false;
  }
}
