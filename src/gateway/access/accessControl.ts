import { createHash, timingSafeEqual } from 'node:crypto';
import type { PanelInfo } from '../../room/api/staffRoutes.ts';
import type { Access, Level } from '../../room/state.ts';
import { Problem } from '../problem.ts';
import type { Key } from '../storage/formats.ts';
import { FailedAttempts } from './failedAttempts.ts';
import type { Caller, Keys } from './keys.ts';
import { RateLimiter } from './limits.ts';

const ELEVATION_IDLE_MS = 5 * 60_000;
const RANK: Record<Level, number> = { guest: 0, panel: 1, admin: 2 };

/** What is remembered about a secret while the gateway runs. Two tablets share none of it. */
interface KeyUsage {
  lastSeenAt: number;
  elevatedUntil: number;
  /** By room. */
  rateLimiters: Map<string, RateLimiter>;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

const secretIn = (authorization: string | undefined): string | undefined =>
  authorization?.match(/^Bearer +(\S+)$/i)?.[1];

/** Checks each request's key and access level, and keeps each key's elevation and rate limits. */
export class AccessControl {
  /** By the secret's hash. */
  private readonly usages = new Map<string, KeyUsage>();
  private readonly failedAttempts = new FailedAttempts();

  constructor(
    private readonly keys: Keys,
    private readonly adminPin: string | undefined,
  ) {}

  /** Runs before `authenticate`, so that a key which another process has just made works at once. */
  async lookUp(authorization: string | undefined): Promise<void> {
    const secret = secretIn(authorization);
    if (secret && !this.keys.find(secret)) await this.keys.loadUnlessStalled();
  }

  authenticate(authorization: string | undefined): Caller {
    const secret = secretIn(authorization);
    const key = secret && this.keys.find(secret);
    if (!key) throw new Problem('noKey', 'This needs a valid key. Make one with "roomdeck pair".');
    this.usageOf(key).lastSeenAt = Date.now();
    return key;
  }

  accessOf(key: Caller): Access {
    const elevated = this.usageOf(key).elevatedUntil > Date.now();
    return { level: key.level, elevated, pinSet: Boolean(this.adminPin) };
  }

  /** Throws unless the key has the level. Each admin request extends an elevation. */
  authorize(key: Caller, needed: Level): void {
    if (RANK[key.level] >= RANK[needed]) return;
    if (!this.accessOf(key).elevated) {
      throw new Problem('notAllowed', `This needs ${needed} access, which this key lacks.`);
    }
    this.usageOf(key).elevatedUntil = Date.now() + ELEVATION_IDLE_MS;
  }

  elevate(key: Caller, pin: string): void {
    if (!this.adminPin) {
      throw new Problem('notAllowed', 'The gateway has no admin PIN. Set ROOMDECK_ADMIN_PIN.');
    }
    this.failedAttempts.begin(key.id);
    if (!timingSafeEqual(digest(pin), digest(this.adminPin))) {
      throw new Problem('wrongPin', 'The admin PIN is wrong.');
    }
    this.failedAttempts.succeeded(key.id);
    this.usageOf(key).elevatedUntil = Date.now() + ELEVATION_IDLE_MS;
  }

  endElevation(key: Caller): void {
    this.usageOf(key).elevatedUntil = 0;
  }

  rateLimiter(key: Caller, room: string): RateLimiter {
    const { rateLimiters } = this.usageOf(key);
    const rateLimiter = rateLimiters.get(room) ?? new RateLimiter();
    rateLimiters.set(room, rateLimiter);
    return rateLimiter;
  }

  describe({ id, name, level, room, createdAt, hashes }: Key, caller: Key): PanelInfo {
    const seen = hashes.flatMap((hash) => this.usages.get(hash)?.lastSeenAt ?? []);
    const lastSeenAt = seen.length > 0 ? Math.max(...seen) : null;
    return { id, name, level, room, createdAt, lastSeenAt, own: id === caller.id };
  }

  private usageOf({ hash }: Caller): KeyUsage {
    let usage = this.usages.get(hash);
    if (!usage) {
      // Forget revoked and expired keys, or guest keys would pile up here.
      const live = new Set(this.keys.list().flatMap((key) => key.hashes));
      for (const known of this.usages.keys()) if (!live.has(known)) this.usages.delete(known);
      usage = { lastSeenAt: Date.now(), elevatedUntil: 0, rateLimiters: new Map() };
      this.usages.set(hash, usage);
    }
    return usage;
  }
}
