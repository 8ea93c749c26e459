import { createHash, timingSafeEqual } from 'node:crypto';
import type { PanelInfo } from '../../room/staffRoutes.ts';
import type { Access, Level } from '../../room/state.ts';
import { Problem } from '../problem.ts';
import type { Key } from '../store/formats.ts';
import { Guesses } from './guesses.ts';
import type { Keys } from './keys.ts';
import { Allowance } from './limits.ts';

const ELEVATION_IDLE_MS = 5 * 60_000;
const RANK: Record<Level, number> = { guest: 0, panel: 1, admin: 2 };

/** What is remembered about a key while the gateway runs. */
interface Visitor {
  lastSeenAt: number;
  elevatedUntil: number;
  /** By room. */
  allowances: Map<string, Allowance>;
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Decides who is asking, and whether their level is enough. */
export class Doorkeeper {
  private readonly visitors = new Map<string, Visitor>();
  private readonly guesses = new Guesses();

  constructor(
    private readonly keys: Keys,
    private readonly adminPin: string | undefined,
  ) {}

  identify(authorization: string | undefined): Key {
    const secret = authorization?.match(/^Bearer +(\S+)$/i)?.[1];
    const key = secret && this.keys.find(secret);
    if (!key) throw new Problem('noKey', 'This needs a valid key. Make one with "roomdeck pair".');
    this.visitor(key).lastSeenAt = Date.now();
    return key;
  }

  accessOf(key: Key): Access {
    const elevated = this.visitor(key).elevatedUntil > Date.now();
    return { level: key.level, elevated, pinSet: Boolean(this.adminPin) };
  }

  /** Throws unless the key has the level. Admin work keeps an elevation going. */
  admit(key: Key, needed: Level): void {
    if (RANK[key.level] >= RANK[needed]) return;
    if (!this.accessOf(key).elevated) {
      throw new Problem('notAllowed', `This needs ${needed} access, which this key lacks.`);
    }
    this.visitor(key).elevatedUntil = Date.now() + ELEVATION_IDLE_MS;
  }

  elevate(key: Key, pin: string): void {
    if (!this.adminPin) {
      throw new Problem('notAllowed', 'The gateway has no admin PIN. Set ROOMDECK_ADMIN_PIN.');
    }
    this.guesses.begin(key.id);
    if (!timingSafeEqual(digest(pin), digest(this.adminPin))) {
      throw new Problem('wrongPin', 'The PIN is wrong.');
    }
    this.guesses.wasRight(key.id);
    this.visitor(key).elevatedUntil = Date.now() + ELEVATION_IDLE_MS;
  }

  endElevation(key: Key): void {
    this.visitor(key).elevatedUntil = 0;
  }

  allowance(key: Key, room: string): Allowance {
    const { allowances } = this.visitor(key);
    const allowance = allowances.get(room) ?? new Allowance();
    allowances.set(room, allowance);
    return allowance;
  }

  describe({ id, name, level, room, createdAt }: Key, asker: Key): PanelInfo {
    const lastSeenAt = this.visitors.get(id)?.lastSeenAt ?? null;
    return { id, name, level, room, createdAt, lastSeenAt, own: id === asker.id };
  }

  private visitor({ id }: Key): Visitor {
    let visitor = this.visitors.get(id);
    if (!visitor) {
      // Guests come and go all year.
      const live = new Set(this.keys.list().map((key) => key.id));
      for (const known of this.visitors.keys()) if (!live.has(known)) this.visitors.delete(known);
      visitor = { lastSeenAt: Date.now(), elevatedUntil: 0, allowances: new Map() };
      this.visitors.set(id, visitor);
    }
    return visitor;
  }
}
