// PJLink class 1, JBMIA's protocol for projectors and displays.
import { createHash } from 'node:crypto';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DisplayConfig } from '../actions/config.ts';
import { StepError } from '../actions/stepError.ts';
import { withSocket } from '../actions/tcp.ts';

// The standard's longest line has 136 bytes.
const MAX_REPLY_BYTES = 4096;
const CONNECT_ATTEMPTS = 4;
const CONNECT_AGAIN_MS = 250;

/** The display's own refusal, which proves that it did not run the command. */
export class ErrorReply extends StepError {
  constructor(readonly code: string) {
    super(code === 'ERR3' ? 'notReady' : 'refused', code);
  }
}

/** `ERR1` is an unknown command, `ERR2` a bad value, `ERR3` "not now", and `ERR4` a failure. */
export const isErrorReply = (error: unknown, code: `ERR${1 | 2 | 3 | 4}`): boolean =>
  error instanceof ErrorReply && error.code === code;

export interface PjlinkRequest {
  /** Keeps the command from leaving. Once it has left, its answer is still awaited. */
  stop?: AbortSignal;
  onSent?(): void;
}

/** Returns a function that reads on to the next line that matches. */
function lineReader(socket: Socket): (pattern: RegExp) => Promise<RegExpExecArray> {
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

/**
 * Sends one command, such as `POWR ?`, on a connection of its own, and resolves to the answer's
 * value in upper case. The command is sent at most once.
 */
export async function askPjlink(
  display: DisplayConfig,
  command: string,
  signal: AbortSignal,
  { stop, onSent }: PjlinkRequest = {},
): Promise<string> {
  let greeted = false;

  async function exchange(socket: Socket): Promise<string> {
    const readLine = lineReader(socket);
    const [, challenge] = await readLine(/PJLINK (?:0|1 (\w{8}))/i);
    greeted = true;
    const { password } = display;
    if (challenge && !password) throw new StepError('wrongPassword', 'none is configured');
    const digest = challenge
      ? createHash('md5').update(`${challenge}${password}`).digest('hex')
      : '';
    stop?.throwIfAborted();
    socket.write(`${digest}%1${command}\r`);
    onSent?.();
    const [, value = ''] = await readLine(
      new RegExp(`%1${command.slice(0, 4)}=\\s*([\\w ]*)`, 'i'),
    );
    const answer = value.trim().toUpperCase();
    if (/^ERR[1-4]$/.test(answer)) throw new ErrorReply(answer);
    return answer;
  }

  for (let attempt = 1; ; attempt += 1) {
    try {
      return await withSocket(display, signal, exchange);
    } catch (error) {
      // A display that serves one client at a time turns the next away before its greeting.
      const turnedAway = !greeted && StepError.from(error).reason === 'unreachable';
      if (!turnedAway || attempt === CONNECT_ATTEMPTS) throw error;
      await sleep(CONNECT_AGAIN_MS, undefined, { signal });
      stop?.throwIfAborted();
    }
  }
}
