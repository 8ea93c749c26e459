import * as v from 'valibot';
import { logIn, logOut } from '../../areas/session.ts';
import { Deadline } from '../../deadline.ts';
import { UnreachableError } from '../../errors.ts';
import { decodeBody } from '../../reply.ts';
import { Cookies } from './cookies.ts';
import {
  LockedOutError,
  LoginRefusedError,
  NotVideoOsError,
  PasswordRejectedError,
  SessionLimitError,
} from '../errors.ts';
import type { HttpConnection } from '../http/connection.ts';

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
const REFUSALS = [400, 401, 403, 412];

/** A small exchange outside any caller's deadline: an abandoned login would leak its session. */
export async function exchange(
  connection: HttpConnection,
  { method, path }: { method: string; path: string },
  cookies: Cookies,
  { json, timeoutMs = TIMEOUT_MS }: { json?: object; timeoutMs?: number } = {},
): Promise<Answer> {
  const deadline = new Deadline(`${method} ${path}`, timeoutMs);
  try {
    const reply = await connection.send({
      method,
      path,
      headers: { ...cookies.headers(), ...(json && { 'content-type': 'application/json' }) },
      body: json && JSON.stringify(json),
      signal: deadline.signal,
    });
    const body = decodeBody(await reply.bytes(MAX_BYTES));
    return { status: reply.status, body, setCookie: reply.setCookie };
  } catch (error) {
    throw deadline.explain(error);
  } finally {
    deadline.end();
  }
}

/** Ends a session if the device will. If not, it expires after some idle minutes. */
export async function endSession(connection: HttpConnection, cookies: Cookies): Promise<void> {
  if (!cookies.sessionId) return;
  await exchange(connection, logOut, cookies, { timeoutMs: LOGOUT_TIMEOUT_MS }).catch(() => {});
}

/** Logs in. Returns `held` itself when the device says that its session is still good. */
export async function openSession(
  connection: HttpConnection,
  credentials: Credentials,
  held: Cookies,
  tries = 1,
): Promise<Cookies> {
  const { status, body, setCookie } = await exchange(connection, logIn, held, {
    json: credentials,
  });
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
  if (reason === 'SessionInvalidUserNamePassword') {
    throw new PasswordRejectedError(`The device rejected the password of "${credentials.user}"`);
  }
  if (reason === 'SessionPortLockout') {
    throw new LockedOutError('The device has locked the account');
  }
  if (reason === 'SessionMaxActiveSessionsReached') {
    throw new SessionLimitError('The device has no free session');
  }
  const isInvalid = reason === 'SessionRequestInvalid';
  // A device that is starting up may answer with a server error, whose body says `success: false`.
  if (!isInvalid && (status >= 500 || !(REFUSALS.includes(status) || success === false))) {
    const Failure = status < 500 ? NotVideoOsError : UnreachableError;
    throw new Failure(`The device gave no usable answer to the login (${status})`);
  }
  // The stale cookie itself may be what was refused.
  if (held.sessionId) return openSession(connection, credentials, new Cookies(), tries + 1);
  const known = isInvalid ? reason : undefined;
  const cause = known ?? `status ${status}, with no known reason`;
  throw new LoginRefusedError(`The device refused the login (${cause})`, tries, known);
}
