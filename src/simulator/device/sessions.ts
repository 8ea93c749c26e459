import { randomBytes, randomUUID } from 'node:crypto';
import type { Settings } from '../options.ts';
import { steadyTime } from './clock.ts';

export interface Session {
  id: string;
  createdAt: number;
  usedAt: number;
  uses: number;
  /** The XSRF tokens that it accepts, newest first. Firmware 3.8 has none. */
  tokens: string[];
}

export type LoginFailure =
  'SessionInvalidUserNamePassword' | 'SessionPortLockout' | 'SessionMaxActiveSessionsReached';

const USES_PER_TOKEN = 20;
/** Requests on parallel connections may still carry an older token. */
const TOKENS_ACCEPTED = 8;

export class Sessions {
  logins = 0;
  failedLogins = 0;
  /** Whether other clients hold all the remaining sessions. */
  full = false;
  readonly #settings: Settings;
  readonly #byId = new Map<string, Session>();
  #failuresInARow = 0;
  #lockedUntil = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  logIn(user: string, password: string): Session | LoginFailure {
    const settings = this.#settings;
    const now = steadyTime();
    if (now < this.#lockedUntil) return 'SessionPortLockout';
    if (user !== settings.user || password !== settings.password) {
      this.failedLogins += 1;
      this.#failuresInARow += 1;
      if (this.#failuresInARow >= settings.lockoutAfter) this.lock(settings.lockoutMs);
      return 'SessionInvalidUserNamePassword';
    }
    if (this.full || this.live().length >= settings.maxSessions) {
      return 'SessionMaxActiveSessionsReached';
    }
    this.#failuresInARow = 0;
    this.logins += 1;
    // Real ids can hold + and /. These always do, to catch a client that encodes them.
    const id = `PS+/${randomBytes(24).toString('base64')}`;
    const tokens = settings.firmware === '4.6' ? [randomUUID()] : [];
    const session = { id, createdAt: now, usedAt: now, uses: 0, tokens };
    this.#byId.set(id, session);
    return session;
  }

  find(id: string | undefined): Session | undefined {
    const session = this.#byId.get(id ?? '');
    if (!session || steadyTime() - session.usedAt < this.#settings.idleMs) return session;
    this.logOut(session);
    return undefined;
  }

  /** Whether a request with this token may use the session. If so, it counts as a use. */
  admit(session: Session, token: string | undefined): boolean {
    if (session.tokens.length > 0 && !session.tokens.includes(token ?? '')) return false;
    session.usedAt = steadyTime();
    session.uses += 1;
    if (session.uses % USES_PER_TOKEN === 0) rotate(session, false);
    return true;
  }

  live(): Session[] {
    return [...this.#byId.values()].filter(({ id }) => this.find(id));
  }

  logOut(session: Session): void {
    this.#byId.delete(session.id);
  }

  forgetAll(): void {
    this.#byId.clear();
  }

  rotateTokens(revoke: boolean): void {
    for (const session of this.#byId.values()) rotate(session, revoke);
  }

  lock(ms: number): void {
    this.#lockedUntil = steadyTime() + ms;
    this.#failuresInARow = 0;
  }
}

function rotate(session: Session, revoke: boolean): void {
  if (session.tokens.length === 0) return;
  session.tokens = [randomUUID(), ...session.tokens].slice(0, revoke ? 1 : TOKENS_ACCEPTED);
}
