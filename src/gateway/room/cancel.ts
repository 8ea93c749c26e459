import { addAbortListener } from 'node:events';

/** The two ways in which a command can be called off. */
export interface Cancel {
  /** Nothing more is sent, but a request that has left may finish. */
  stop: AbortSignal;
  /** A request that has left is given up too. */
  deadline: AbortSignal;
}

/**
 * Runs `work` with a signal that aborts with the first of `signals`. `AbortSignal.any` would leave
 * a trace of each call on a signal that lasts as long as the room.
 */
export async function withAnySignal<Result>(
  signals: AbortSignal[],
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  for (const signal of signals) signal.throwIfAborted();
  const any = new AbortController();
  const listeners = signals.map((one) => addAbortListener(one, () => any.abort(one.reason)));
  try {
    return await work(any.signal);
  } finally {
    for (const listener of listeners) listener[Symbol.dispose]();
  }
}
