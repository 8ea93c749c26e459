// PJLink class 1, JBMIA's protocol for projectors and displays, with both of its logins.
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DisplayConfig } from '../actions/config.ts';
import { StepError } from '../actions/stepError.ts';
import { withSocket } from '../actions/tcp.ts';
import { md5Digest, sha256Digest } from './digest.ts';

// The standard's longest line has 136 bytes.
const MAX_REPLY_BYTES = 4096;
const CONNECT_ATTEMPTS = 4;
const CONNECT_AGAIN_MS = 250;
// The standard's limit for an answer. An older display may never answer the question for SHA-256.
const ANSWER_MS = 2000;

/** The display's own refusal, which proves that it did not run the command. */
export class ErrorReply extends StepError {
  constructor(readonly code: string) {
    super(code === 'ERR3' ? 'notReady' : 'refused', code);
  }
}

/** `ERR1` is an unknown command, `ERR2` a bad value, `ERR3` "not now", and `ERR4` a failure. */
export const isErrorReply = (error: unknown, code: `ERR${1 | 2 | 3 | 4}`): boolean =>
  error instanceof ErrorReply && error.code === code;

/** The login that a display was last found to have. */
export interface Login {
  hash: 'md5' | 'sha256';
}

export interface PjlinkRequest {
  /** It is updated, so that the next request begins with the right one. */
  login?: Login;
  /** Keeps the command from leaving. Once it has left, its answer is still awaited. */
  stop?: AbortSignal;
  onSent?(): void;
}

type ReadLine = (pattern: RegExp) => Promise<RegExpExecArray>;

/** Returns a function that reads on to the next line that matches. */
function lineReader(socket: Socket): ReadLine {
  const chunks: AsyncIterator<string> = socket.setEncoding('latin1')[Symbol.asyncIterator]();
  let unread = '';
  return async (pattern) => {
    for (;;) {
      const [line, text] = /^([^\r\n]*)[\r\n]/.exec(unread) ?? [];
      if (line === undefined || text === undefined) {
        const { done, value } = await chunks.next();
        if (done) throw new StepError('unreachable', 'closed');
        if (socket.bytesRead > MAX_REPLY_BYTES) throw new StepError('tooLarge');
        unread += value;
        continue;
      }
      unread = unread.slice(line.length);
      if (/PJLINK ERRA/i.test(text)) throw new StepError('wrongPassword');
      const match = pattern.exec(text);
      if (match) return match;
    }
  };
}

/** Resolves to undefined if the display has no SHA-256: it then objects, hangs up or says nothing. */
async function askSha256Challenge(socket: Socket, readLine: ReadLine): Promise<string | undefined> {
  const timer = setTimeout(() => socket.destroy(), ANSWER_MS);
  socket.write('PJLINK 2\r');
  const [line = ''] = await readLine(/.*\S.*/).catch(() => []);
  clearTimeout(timer);
  return /PJLINK 2 ([\da-f]{32})\b/i.exec(line)?.[1];
}

/** Connects, and resolves to what `use` makes of the display's greeting. */
async function withGreeting<Result>(
  display: DisplayConfig,
  signal: AbortSignal,
  stop: AbortSignal | undefined,
  use: (socket: Socket, readLine: ReadLine, challenge?: string) => Promise<Result>,
): Promise<Result> {
  let greeted = false;
  for (let attempt = 1; ; attempt += 1) {
    stop?.throwIfAborted();
    try {
      return await withSocket(display, signal, async (socket) => {
        const readLine = lineReader(socket);
        const [, challenge] = await readLine(/PJLINK (?:0|1 (\w{8}))/i);
        greeted = true;
        return use(socket, readLine, challenge);
      });
    } catch (error) {
      // A display that serves one client at a time turns the next away before its greeting.
      const turnedAway = !greeted && StepError.from(error).reason === 'unreachable';
      if (!turnedAway || attempt === CONNECT_ATTEMPTS) throw error;
      await sleep(CONNECT_AGAIN_MS, undefined, { signal });
    }
  }
}

/**
 * Sends one command, such as `POWR ?`, on a connection of its own, and resolves to the answer's
 * value in upper case. The command is sent again only after a refused login, which proves that it
 * did not run. MD5 is tried first, since older displays meet the question for SHA-256 in many ways.
 */
export async function askPjlink(
  display: DisplayConfig,
  command: string,
  signal: AbortSignal,
  { stop, onSent, login = { hash: 'md5' } }: PjlinkRequest = {},
): Promise<string> {
  const { password } = display;

  /** Resolves to undefined if the display may have the other login. */
  const askBy = (hash: Login['hash']): Promise<string | undefined> =>
    withGreeting(display, signal, stop, async (socket, readLine, challenge) => {
      let digest = '';
      if (challenge) {
        if (!password) throw new StepError('wrongPassword', 'none is configured');
        const number = hash === 'md5' ? challenge : await askSha256Challenge(socket, readLine);
        if (!number) return undefined;
        digest = (hash === 'md5' ? md5Digest : sha256Digest)(number, password);
        login.hash = hash;
      }
      stop?.throwIfAborted();
      socket.write(`${digest}%1${command}\r`);
      onSent?.();
      try {
        const answer = new RegExp(`%1${command.slice(0, 4)}=\\s*([\\w ]*)`, 'i');
        const [, value = ''] = await readLine(answer);
        return value.trim().toUpperCase();
      } catch (error) {
        const isRefusedLogin = StepError.from(error).reason === 'wrongPassword';
        if (isRefusedLogin && challenge && hash === 'md5') return undefined;
        throw error;
      }
    });

  const { hash } = login;
  const answer = (await askBy(hash)) ?? (await askBy(hash === 'md5' ? 'sha256' : 'md5'));
  if (answer === undefined) throw new StepError('wrongPassword');
  if (/^ERR[1-4]$/.test(answer)) throw new ErrorReply(answer);
  return answer;
}
