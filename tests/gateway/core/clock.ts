import { afterEach, beforeEach, vi } from 'vitest';

/** Runs each test of the file on a simulated clock that starts at 0. */
export function simulateClock() {
  beforeEach(
    () => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }),
  );
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** Shows how a promise has ended so far: `pending`, its value or its error. */
export function follow(promise: Promise<unknown>) {
  const outcome = { now: 'pending' as unknown };
  const settle = (result: unknown) => (outcome.now = result);
  promise.then(settle, settle);
  return outcome;
}
