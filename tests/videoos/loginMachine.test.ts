import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createActor, SimulatedClock } from 'xstate';
import { getShortestPaths } from 'xstate/graph';
import {
  LockedOutError,
  LoginRefusedError,
  PasswordRejectedError,
  SessionLimitError,
  UnreachableError,
} from '../../src/videoos/node/index.ts';
import { loginMachine } from '../../src/videoos/node/login/loginMachine.ts';

const failures = {
  password: new PasswordRejectedError(),
  lockout: new LockedOutError(),
  full: new SessionLimitError(),
  invalid: new LoginRefusedError('', 1, 'SessionRequestInvalid'),
  unexplained: new LoginRefusedError(''),
  network: new UnreachableError(),
};
const LOCKOUT_MS = 120_000;
const LONGEST_PAUSE_MS = 1_800_000;

/** The real machine on a simulated clock, against a device that answers when told to. */
function run() {
  const clock = new SimulatedClock();
  const actor = createActor(loginMachine, { clock }).start();
  const open = [];
  const logins = [];
  const exchange = (kind) => () =>
    new Promise((resolve, reject) => {
      const begun = { kind, resolve, reject, at: clock.now() };
      open.push(begun);
      if (kind === 'logIn') logins.push(begun);
    });
  const steps = { logIn: exchange('logIn'), isAlive: exchange('isAlive') };

  async function apply(step) {
    if (step.send) actor.send({ type: step.send, steps });
    if (step.wait) clock.increment(step.wait);
    if (step.answer && open[0]) {
      const asked = Object.assign(open.shift(), { answer: step.answer, answeredAt: clock.now() });
      if (failures[step.answer]) asked.reject(failures[step.answer]);
      else asked.resolve(step.answer === 'yes');
    }
    await new Promise(setImmediate);
  }

  function checkInvariants() {
    const state = actor.getSnapshot();
    expect(open.length, 'one exchange at a time, and only while busy').toBe(+state.hasTag('busy'));
    const last = logins.findLast(({ answer }) => answer);
    if (state.matches('loggedIn')) expect(['yes', 'no']).toContain(last.answer);
    // Callers read the error as the outcome.
    if (last) expect(state.context.error).toBe(failures[last.answer]);

    let invalid = 0;
    logins.slice(1).forEach(({ at }, place) => {
      const { answer, answeredAt } = logins[place];
      invalid = failures[answer] ? invalid + Number(answer === 'invalid') : 0;
      expect(answer, 'a login after a rejected password').not.toBe('password');
      if (failures[answer]) expect(at).toBeGreaterThan(answeredAt);
      if (answer === 'lockout' || (answer === 'invalid' && invalid >= 2)) {
        expect(at - answeredAt).toBeGreaterThanOrEqual(LOCKOUT_MS);
      }
    });
  }

  /** Unless the password was rejected, a healthy device always gets the client back in. */
  async function checkRecovery() {
    const rejected = () => logins.some(({ answer }) => answer === 'password');
    const healthy = [
      { answer: 'yes' },
      { wait: LONGEST_PAUSE_MS },
      { send: 'needed' },
      { answer: 'yes' },
    ];
    for (const step of healthy) await apply(step);
    checkInvariants();
    expect(actor.getSnapshot().value).toBe(rejected() ? 'rejected' : 'loggedIn');
  }

  return { actor, logins, apply, checkInvariants, checkRecovery };
}

test('every state is reached on the real actor as the graph says, and recovers', async () => {
  const events = [
    { type: 'needed', step: { send: 'needed' } },
    { type: 'doubted', step: { send: 'doubted' } },
    { type: 'xstate.done.actor.logIn', step: { answer: 'yes' } },
    { type: 'xstate.done.actor.isAlive', output: true, step: { answer: 'yes' } },
    { type: 'xstate.done.actor.isAlive', output: false, step: { answer: 'no' } },
    { type: 'xstate.error.actor.isAlive', step: { answer: 'network' } },
    { type: 'xstate.after.pause.login.pausing', step: { wait: LONGEST_PAUSE_MS } },
    ...Object.entries(failures).map(([answer, error]) => ({
      type: 'xstate.error.actor.logIn',
      error,
      step: { answer },
    })),
  ];
  const paths = getShortestPaths(loginMachine, {
    events: (state) => events.filter((event) => state.can(event)),
    // With the event in the key, each transition gets a path, and not only each state.
    serializeState: ({ value, context }, event) =>
      JSON.stringify([value, context.error?.name, Math.min(context.refusals, 4), event]),
  });
  const reached = new Set(paths.map(({ state }) => state.value));
  expect(reached).toEqual(new Set(Object.keys(loginMachine.states)));

  for (const path of paths) {
    const { actor, apply, checkInvariants, checkRecovery } = run();
    for (const { event, state } of path.steps.slice(1)) {
      await apply(event.step);
      expect(actor.getSnapshot().value).toBe(state.value);
      checkInvariants();
    }
    await checkRecovery();
  }
});

test('keeps its promises under any order of calls, answers, lost answers and waits', async () => {
  const answers = ['yes', 'no', 'lockout', 'full', 'invalid', 'invalid', 'unexplained', 'network'];
  const step = fc.oneof(
    { weight: 12, arbitrary: fc.record({ send: fc.constantFrom('needed', 'doubted') }) },
    { weight: 12, arbitrary: fc.record({ answer: fc.constantFrom(...answers) }) },
    { weight: 1, arbitrary: fc.constant({ answer: 'password' }) },
    { weight: 9, arbitrary: fc.record({ wait: fc.constantFrom(1, 250, 2000, 119_999) }) },
  );
  const holds = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
    const { apply, checkInvariants, checkRecovery } = run();
    for (const each of steps) {
      await apply(each);
      checkInvariants();
    }
    await checkRecovery();
  });
  await fc.assert(holds, { seed: 38, numRuns: 200 });
});

test.each([
  ['lockout', LOCKOUT_MS],
  ['full', 2000],
  ['network', 250],
])('after a %s failure, waits exactly %i ms', async (answer, ms) => {
  const { apply, logins } = run();
  const send = { send: 'needed' };
  for (const step of [send, { answer }, { wait: ms - 1 }, send]) await apply(step);
  expect(logins).toHaveLength(1);
  for (const step of [{ wait: 1 }, send]) await apply(step);
  expect(logins).toHaveLength(2);
});

test.each([
  ['unexplained', [2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 1800]],
  ['invalid', [2, 120, 240, 480, 960, 1800, 1800]],
])('after each %s refusal, the pause grows', async (answer, seconds) => {
  const { apply, logins } = run();
  const send = { send: 'needed' };
  await apply(send);
  for (const [refusals, pause] of seconds.entries()) {
    for (const step of [{ answer }, { wait: pause * 1000 - 1 }, send]) await apply(step);
    expect(logins).toHaveLength(refusals + 1);
    for (const step of [{ wait: 1 }, send]) await apply(step);
    expect(logins).toHaveLength(refusals + 2);
  }
});

test('a doubt with no session logs in, and each exchange uses its own caller’s connection', async () => {
  const used = [];
  const steps = (caller) => ({
    logIn: async () => void used.push(`logIn ${caller}`),
    isAlive: async () => used.push(`isAlive ${caller}`) > 0,
  });
  const actor = createActor(loginMachine).start();
  for (const caller of ['first', 'second']) {
    actor.send({ type: 'doubted', steps: steps(caller) });
    await new Promise(setImmediate);
  }
  expect(used).toEqual(['logIn first', 'isAlive second']);
});
