import { addAbortListener } from 'node:events';
import type { Readable } from 'node:stream';
import { ReplyTooLargeError } from '../../videoos/errors.ts';
import { readStream } from '../readStream.ts';
import { StepError } from './stepError.ts';

/** For one request to a display, endpoint or broker. PJLink promises an answer in 2 s. */
export const REQUEST_MS = 5000;

/** For a scene or one setting. A camera, its framing and a preset take 20 s on a very slow device. */
export const SETTINGS_MS = 25_000;

/** For a control, which may wait for several projectors. Its route allows 300 s. */
export const CONTROL_MS = 290_000;

const MAX_REPLY_BYTES = 256_000;

/** Runs `work` with a signal that aborts after `ms`, or with `parent`. Only throws `StepError`. */
export async function withTimeLimit<Result>(
  ms: number,
  parent: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(new StepError('timeout')), ms);
  const following = addAbortListener(parent, () => limit.abort(parent.reason));
  try {
    parent.throwIfAborted();
    return await work(limit.signal);
  } catch (error) {
    throw StepError.from(limit.signal.reason ?? error);
  } finally {
    clearTimeout(timer);
    following[Symbol.dispose]();
  }
}

/** Reads a reply to its end, and gives up on one that is too large. */
export async function discardReply(reply: Readable): Promise<void> {
  await readStream(reply, MAX_REPLY_BYTES).catch((error: unknown) => {
    throw error instanceof ReplyTooLargeError ? new StepError('tooLarge') : error;
  });
}
