import * as v from 'valibot';
import { logIn, logOut } from '../areas/session.ts';
import { Deadline } from '../deadline.ts';
import { UnreachableError } from '../errors.ts';
import { decodeBody } from '../reply.ts';
import { readBody } from './body.ts';
import { Cookies } from './cookies.ts';
import {
  LockedOutError,
  LoginError,
  NotVideoOsError,
  PasswordRejectedError,
  SessionLimitError,
} from './errors.ts';
import type { Wire } from './wire.ts';

export interface Credentials {
  user: string;
  password: string;
}

interface Answer {
  status: number;
  body: unknown;
  setCookie: string | string[] | undefined;
}

const TIMEOUT_MS = 5000;
const LOGOUT_TIMEOUT_MS = 2500;
const MAX_BYTES = 100_000;
const NOT_THE_PASSWORD = ['SessionAlreadyActive', 'SessionRequestInvalid'];

/** A small exchange outside any caller's deadline: an abandoned login would leak its session. */
export async function exchange(
  wire: Wire,
  { method, path }: { method: string; path: string },
  cookies: Cookies,
  { json, timeoutMs = TIMEOUT_MS }: { json?: object; timeoutMs?: number } = {},
): Promise<Answer> {
  const deadline = new Deadline(`${method} ${path}`, timeoutMs);
  try {
    const reply = await wire.send({
      method,
      path,
      headers: { ...cookies.headers(), ...(json && { 'content-type': 'application/json' }) },
      body: json && JSON.stringify(json),
      signal: deadline.signal,
    });
    const body = decodeBody(await readBody(reply.body, MAX_BYTES));
    return { status: reply.statusCode, body, setCookie: reply.headers['set-cookie'] };
  } catch (error) {
    throw deadline.explain(error);
  } finally {
    deadline.end();
  }
}

/** Ends a session if the device will. If not, it expires after some idle minutes. */
export async function endSession(wire: Wire, cookies: Cookies): Promise<void> {
  if (!cookies.sessionId) return;
  await exchange(wire, logOut, cookies, { timeoutMs: LOGOUT_TIMEOUT_MS }).catch(() => {});
}

/** Logs in. Returns `held` itself when the device says that its session is still good. */
export async function openSession(
  wire: Wire,
  credentials: Credentials,
  held: Cookies,
): Promise<Cookies> {
  const { status, body, setCookie } = await exchange(wire, logIn, held, { json: credentials });
  const { success, reason, session } = v.parse(v.fallback(logIn.reply, {}), body);

  if (status < 300 && success !== false) {
    const cookies = new Cookies();
    if (session?.sessionId) cookies.sessionId = session.sessionId;
    cookies.absorb(setCookie);
    if (cookies.sessionId) return cookies;
  }
  if (reason === 'SessionAlreadyActive' && held.sessionId) {
    held.absorb(setCookie);
    return held;
  }
  const rejected = new PasswordRejectedError(
    `The device rejected the password of "${credentials.user}"`,
  );
  if (reason === 'SessionInvalidUserNamePassword') throw rejected;
  if (reason === 'SessionPortLockout') {
    throw new LockedOutError('The device has locked the account');
  }
  if (reason === 'SessionMaxActiveSessionsReached') {
    throw new SessionLimitError('The device has no free session');
  }
  if (![400, 401, 403, 412].includes(status) && success !== false) {
    // A device that is starting up may answer with a server error.
    const Failure = status < 500 ? NotVideoOsError : UnreachableError;
    throw new Failure(`The device gave no usable answer to the login (${status})`);
  }
  // The stale cookie itself may be what was refused.
  if (held.sessionId) return openSession(wire, credentials, new Cookies());
  if (typeof body === 'string' || NOT_THE_PASSWORD.includes(reason ?? '')) {
    throw new LoginError(`The device refused the login (${status})`);
  }
  // The guide's plain 403. Trying it again could lock the account.
  throw rejected;
}
