import { afterEach, beforeEach, onTestFinished, vi } from 'vitest';
import { createActor } from 'xstate';

/** Runs each test of the file on a simulated clock. */
export function simulateClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** Starts a machine for one test, and collects what it emits. */
export function start(machine, input?) {
  const actor = createActor(machine, { input });
  const emitted = [];
  actor.on('*', (event) => emitted.push(event));
  onTestFinished(() => void actor.stop());
  actor.start();
  return {
    actor,
    emitted,
    send: actor.send,
    now: () => actor.getSnapshot(),
    context: () => actor.getSnapshot().context,
    types: () => emitted.map(({ type }) => type),
  };
}
