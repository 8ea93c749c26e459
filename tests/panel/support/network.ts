import fc from 'fast-check';
import { vi } from 'vitest';
import { cut, limit, refusal } from './gateway.ts';

const delay = fc.constantFrom(0, 10, 100, 400, 1200);

/** What becomes of one request. Unequal delays reorder requests and replies. */
const fate = (...outcomes) =>
  fc.record({ there: delay, back: delay, outcome: fc.constantFrom(...outcomes) });

export const slowFates = fc.array(fate('answered'), { minLength: 1, maxLength: 8 });
export const anyFates = fc.array(
  fate('answered', 'answered', 'refused', 'requestLost', 'replyLost', 'replyCut'),
  { minLength: 1, maxLength: 8 },
);

/** Carries requests, each to the next of `fates`. `run` is what one does on arrival. */
export function network(fates) {
  let count = 0;
  return (run, options?) =>
    new Promise((resolve, reject) => {
      const { there, back, outcome } = fates[count++ % fates.length];
      limit(options, reject);
      if (outcome === 'requestLost') return;
      setTimeout(() => {
        if (outcome === 'refused') return void setTimeout(() => reject(refusal), back);
        const reply = run();
        if (outcome === 'answered') setTimeout(() => resolve(reply), back);
        if (outcome === 'replyCut') setTimeout(() => reject(cut), back);
      }, there);
    });
}

export const lags = fc.array(delay, { minLength: 1, maxLength: 4 });

/** The long poll: one reply at a time, each as old as the next of `lags`. Call it after a change. */
export function longPoll(lags, read, deliver) {
  let count = 0;
  let delivered = read();
  let busy = false;
  return function changed() {
    const value = read();
    if (busy || value === delivered) return;
    busy = true;
    setTimeout(
      () => {
        busy = false;
        deliver((delivered = value));
        changed();
      },
      lags[count++ % lags.length],
    );
  };
}

/** Events, each followed by a pause. */
export const script = (event) =>
  fc.array(fc.tuple(event, fc.constantFrom(0, 20, 150, 500, 1500, 5000)), {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  });

export function forAll(arbitraries, check, numRuns = 150) {
  const property = fc.asyncProperty(fc.record(arbitraries), check);
  return fc.assert(
    property.afterEach(() => void vi.clearAllTimers()),
    { seed: 20261, numRuns },
  );
}
