import { createHash, timingSafeEqual } from 'node:crypto';
import type { PanelInfo } from '../../room/api/staffRoutes.ts';
import type { Access, Level } from '../../room/state.ts';
import { Problem } from '../problem.ts';
import type { Key } from '../storage/formats.ts';
import { FailedAttempts } from './failedAttempts.ts';
import type { Keys } from './keys.ts';
import { RateLimiter } from './limits.ts';

const ELEVATION_IDLE_MS = 5 * 60_000;
const RANK: Record<Level, number> = { guest: 0, panel: 1, admin: 2 };

/** What is remembered about a key while the gateway runs. */
interface KeyUsage {
  lastSeenAt: number;
  elevatedUntil: number;
  /** By room. */
  rateLimiters: Map<string, RateLimiter>;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Checks each request's key and access level, and keeps each key's elevation and rate limits. */
export class AccessControl {
  private readonly usages = new Map<string, KeyUsage>();
  private readonly failedAttempts = new FailedAttempts();

  constructor(
    private readonly keys: Keys,
    private readonly adminPin: string | undefined,
  ) {}

  authenticate(authorization: string | undefined): Key {
    const secret = authorization?.match(/^Bearer +(\S+)$/i)?.[1];
    const key = secret && this.keys.find(secret);
    if (!key) throw new Problem('noKey', 'This needs a valid key. Make one with "roomdeck pair".');
    this.usageOf(key).lastSeenAt = Date.now();
    return key;
  }

  accessOf(key: Key): Access {
    const elevated = this.usageOf(key).elevatedUntil > Date.now();
    return { level: key.level, elevated, pinSet: Boolean(this.adminPin) };
  }

  /** Throws unless the key has the level. Each admin request extends an elevation. */
  authorize(key: Key, needed: Level): void {
    if (RANK[key.level] >= RANK[needed]) return;
    if (!this.accessOf(key).elevated) {
      throw new Problem('notAllowed', `This needs ${needed} access, which this key lacks.`);
    }
    this.usageOf(key).elevatedUntil = Date.now() + ELEVATION_IDLE_MS;
  }

  elevate(key: Key, pin: string): void {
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

  endElevation(key: Key): void {
    this.usageOf(key).elevatedUntil = 0;
  }

  rateLimiter(key: Key, room: string): RateLimiter {
    const { rateLimiters } = this.usageOf(key);
    const rateLimiter = rateLimiters.get(room) ?? new RateLimiter();
    rateLimiters.set(room, rateLimiter);
    return rateLimiter;
  }

  describe({ id, name, level, room, createdAt }: Key, caller: Key): PanelInfo {
    const lastSeenAt = this.usages.get(id)?.lastSeenAt ?? null;
    return { id, name, level, room, createdAt, lastSeenAt, own: id === caller.id };
  }

  private usageOf({ id }: Key): KeyUsage {
    let usage = this.usages.get(id);
    if (!usage) {
      // Forget revoked and expired keys, or guest keys would pile up here.
      const live = new Set(this.keys.list().map((key) => key.id));
      for (const known of this.usages.keys()) if (!live.has(known)) this.usages.delete(known);
      usage = { lastSeenAt: Date.now(), elevatedUntil: 0, rateLimiters: new Map() };
      this.usages.set(id, usage);
    }
    return usage;
  }
}
