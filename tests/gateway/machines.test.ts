import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import { deviceLinkMachine } from '../../src/gateway/device/deviceLinkMachine.ts';
import { resetMachine } from '../../src/gateway/actions/resetMachine.ts';
import { PasswordRejectedError, UnreachableError } from '../../src/videoos/node/index.ts';

const settle = () => new Promise(setImmediate);
const sequences = (...steps) =>
  fc.array(fc.oneof(fc.constantFrom(...steps), fc.nat(4000)), { maxLength: 40, size: 'max' });

/** Work that ends only when the test says so, in any order, or never. */
function pending(list, clock) {
  return (signal?) =>
    new Promise((resolve, reject) => list.push({ signal, resolve, reject, at: clock.now() }));
}

const linkEvents = [
  { type: 'silent' },
  { type: 'answered' },
  { type: 'lost', error: new UnreachableError() },
  { type: 'lost', error: new PasswordRejectedError() },
];

test('from every state of the link, an answer means online and a rejected password down', () => {
  const paths = getShortestPaths(deviceLinkMachine, {
    events: linkEvents,
    serializeState: ({ value }, event, before) =>
      JSON.stringify([value, event?.type, event?.error?.name, before?.value]),
  });
  expect(new Set(paths.map(({ state }) => JSON.stringify(state.value))).size).toBe(4);
  for (const { state, steps } of paths) {
    const { event } = steps.at(-1);
    if (event.type === 'answered') expect(state.matches('online')).toBe(true);
    if (event.error instanceof PasswordRejectedError) expect(state.value).toBe('down');
  }
});

test('every path to a reset goes through a check that found the room free', () => {
  const paths = getShortestPaths(resetMachine, {
    input: { isFree: async () => true, reset: async () => {} },
    filterEvents: (state, event) => state.can(event),
    events: [
      { type: 'touched' },
      ...[true, false].flatMap((flag) => [
        { type: 'changed', busy: flag, afterMs: 1000 },
        { type: 'changed', busy: flag, afterMs: null },
        { type: 'xstate.done.actor.0.reset.checking', output: flag },
      ]),
      { type: 'xstate.error.actor.0.reset.checking' },
      { type: 'xstate.after.quiet.reset.counting' },
    ],
    serializeState: ({ value, context }, event, before) =>
      JSON.stringify([value, context, before?.value === value || event]),
  });
  const resets = paths.filter(({ state }) => state.matches('resetting'));
  expect(resets.length).toBeGreaterThan(0);
  for (const { state, steps } of resets) {
    expect(state.context).toMatchObject({ busy: false, afterMs: 1000 });
    expect(steps.find((one) => one.state.matches('resetting')).event.output).toBe(true);
  }
});

test('a reset comes once, after a full quiet spell, and never on a check that a call overtook', async () => {
  const QUIET_MS = 1500;
  let total = 0;
  await fc.assert(
    fc.asyncProperty(
      sequences('touch', 'busy', 'idle', 'free', 'free', 'taken', 'failed'),
      async (sequence) => {
        const clock = new SimulatedClock();
        const [checks, resets] = [[], []];
        let [busy, usedAt, spell] = [false, 0, 0];
        let answered;
        const reset = async () =>
          void resets.push({ busy, spell, checkedAfterMs: answered.at - usedAt });
        const actor = createActor(resetMachine, {
          clock,
          input: { isFree: pending(checks, clock), reset },
        }).start();
        for (const step of sequence) {
          if (step === 'touch' || step === (busy ? 'idle' : 'busy'))
            [usedAt, spell] = [clock.now(), spell + 1];
          if (step === 'busy' || step === 'idle') busy = step === 'busy';
          actor.send({ type: 'changed', busy, afterMs: QUIET_MS });
          if (step === 'touch') actor.send({ type: 'touched' });
          if (typeof step === 'number') clock.increment(step);
          if (['free', 'taken', 'failed'].includes(step)) {
            answered = checks.shift();
            answered?.[step === 'failed' ? 'reject' : 'resolve'](step === 'free');
          }
          await settle();
        }
        expect(resets.filter((one) => one.busy || one.checkedAfterMs < QUIET_MS)).toEqual([]);
        expect(new Set(resets.map((one) => one.spell)).size).toBe(resets.length);
        total += resets.length;
      },
    ),
    { seed: 4, numRuns: 150 },
  );
  expect(total).toBeGreaterThan(20);
});
