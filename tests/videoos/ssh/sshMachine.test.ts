import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createActor } from 'xstate';
import { SshLoginError, SshPasswordRejectedError } from '../../../src/videoos/node/index.ts';
import { sshMachine } from '../../../src/videoos/node/ssh/sshMachine.ts';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

function start(steps = {}) {
  const seen = { opened: [], keepAlives: [], closed: 0, lose: (error) => void error };
  const newConnection = () => {
    seen.opened.push(Date.now() / 1000);
    return {
      open: async () => {},
      register: async () => {},
      keepAlive: async () => void seen.keepAlives.push(Date.now() / 1000),
      onLost: (listener) => (seen.lose = listener),
      close: () => (seen.closed += 1),
      ...steps,
    };
  };
  return { seen, actor: createActor(sshMachine, { input: { newConnection } }).start() };
}

const failing = (error) => () => Promise.reject(error);
const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

test.each(['open', 'register'])('backs off from 1 s to 15 s when %s fails', async (step) => {
  const { seen } = start({ [step]: failing(new Error()) });
  await pass(50);
  expect(seen.opened).toEqual([0, 1, 3, 7, 15, 30, 45]);
  expect(seen.closed).toBe(7);
});

test('never tries again after a rejected password', async () => {
  const { seen } = start({ open: failing(new SshPasswordRejectedError()) });
  await pass(3600);
  expect(seen.opened).toEqual([0]);
});

test('waits 2 minutes after a login without a verdict', async () => {
  const { seen } = start({ open: failing(new SshLoginError()) });
  await pass(130);
  expect(seen.opened).toEqual([0, 120]);
});

test('sends a keep-alive every 10 s, and at once when in doubt', async () => {
  const { seen, actor } = start();
  await pass(22);
  actor.send({ type: 'doubted' });
  expect(seen.keepAlives).toEqual([10, 20, 22]);
});

test('reconnects when a keep-alive fails', async () => {
  const { seen } = start({ keepAlive: failing(new Error()) });
  await pass(12);
  expect(seen.opened).toEqual([0, 11]);
});

test('backs off from a link that flaps, and starts afresh once it has held', async () => {
  const { seen } = start();
  for (const seconds of [5, 5, 20, 5]) {
    await pass(seconds);
    seen.lose(new Error());
  }
  expect(seen.opened).toEqual([0, 6, 12, 31]);
});

test('closes the connection when it is stopped', async () => {
  const { seen, actor } = start();
  await pass(1);
  actor.stop();
  expect(seen.closed).toBe(1);
});
