import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { getShortestPaths } from 'xstate/graph';
import { Lease } from '../../src/gateway/camera/lease.ts';
import { leaseMachine } from '../../src/gateway/camera/leaseMachine.ts';
import { BadRequestError, ServerError, TimeoutError } from '../../src/videoos/index.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

test('no path through the machine leads from a start to standing still without a stop', () => {
  const refused = new BadRequestError('', 400);
  const events = [
    ...['MOVE_LEFT', 'MOVE_UP', null].map((direction) => ({ type: 'want', direction })),
    { type: 'suspect', direction: 'MOVE_UP' },
    { type: 'doubtOver' },
    { type: 'xstate.done.actor.isGone', output: false },
    { type: 'xstate.error.actor.isGone' },
    ...['start', 'stop'].flatMap((id) => [
      { type: `xstate.done.actor.${id}` },
      { type: `xstate.error.actor.${id}`, error: new TimeoutError() },
      { type: `xstate.error.actor.${id}`, error: refused },
    ]),
    ...[
      '500.lease.still',
      '1000.lease.starting.released',
      'retry.lease.repeating.stop.pausing',
    ].map((name) => ({
      type: `xstate.after.${name}`,
    })),
  ];
  const paths = getShortestPaths(leaseMachine, {
    input: { move: async () => {}, isGone: async () => false },
    events: (state) => events.filter((event) => state.can(event)),
    // With the event in it, every transition is walked, not only every state.
    serializeState: ({ value, context }, event) =>
      JSON.stringify([
        value,
        context.wanted,
        context.sent,
        context.doubted,
        event?.type,
        event?.error?.name,
      ]),
  });
  expect(
    new Set(
      paths.map(({ state }) => state.value.starting ?? state.value.repeating?.stop ?? state.value),
    ),
  ).toEqual(new Set(['still', 'held', 'released', 'moving', 'stopping', 'pausing', 'sending']));
  for (const { steps } of paths) {
    let mayMove = false;
    for (const { state, event } of steps) {
      if (event.type === 'xstate.done.actor.stop') mayMove = false;
      if (event.type === 'xstate.error.actor.start' && event.error === refused) mayMove = false;
      if (state.matches('starting')) mayMove = true;
      expect(mayMove && state.matches('still')).toBe(false);
      if (state.matches('moving')) expect(state.context.sent).toBe(state.context.wanted);
    }
  }
});

const fate = fc.record({
  outcome: fc.constantFrom('ok', 'ok', 'ok', 'lost', 'replyLost', 'ranButFailed', 'refused'),
  runMs: fc.oneof(fc.nat(50), fc.nat(5000)),
  replyMs: fc.oneof(fc.nat(50), fc.nat(5000)),
});
const step = fc.record({
  action: fc.constantFrom('start', 'start', 'stop'),
  keyId: fc.constantFrom('wall', 'phone'),
  id: fc.constantFrom('1', '2', '3', '4', undefined),
  direction: fc.constantFrom('MOVE_LEFT', 'MOVE_UP'),
  waitMs: fc.oneof(fc.nat(300), fc.nat(2000)),
});

/** A camera behind a link on which each command meets the next fate, and then all goes well. */
function camera(fates) {
  const device = { moving: null, startsAt: [] };
  const move = ({ action, direction }, { timeoutMs }) => {
    const { outcome, runMs, replyMs } = fates.shift() ?? { outcome: 'ok', runMs: 1, replyMs: 1 };
    if (action === 'moveStart') device.startsAt.push(performance.now());
    return new Promise((resolve, reject) => {
      // A command runs even if its sender has given up, so commands overtake each other.
      if (!['lost', 'refused'].includes(outcome)) {
        setTimeout(() => (device.moving = action === 'moveStart' ? direction : null), runMs);
      }
      const error = {
        refused: new BadRequestError('', 400),
        ranButFailed: new ServerError('', 500),
      }[outcome];
      if (outcome === 'ok' || error)
        setTimeout(() => (error ? reject(error) : resolve()), runMs + replyMs);
      setTimeout(() => reject(new TimeoutError()), timeoutMs);
    });
  };
  return { device, lease: new Lease({ move, isGone: async () => false }) };
}

test('whatever is pressed, lost or reordered, every move ends in a stop', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 25 }),
      fc.array(fate, { maxLength: 20 }),
      async (steps, fates) => {
        const { device, lease } = camera([...fates]);
        let unanswered = 0;
        const pressedAt = [];
        for (const { action, waitMs, ...press } of steps) {
          unanswered += 1;
          if (action === 'start') pressedAt.push(performance.now());
          void lease[action]({ ...press, arrivedAt: performance.now() })
            .catch(() => {})
            .then(() => (unanswered -= 1));
          await vi.advanceTimersByTimeAsync(waitMs);
        }
        await vi.advanceTimersByTimeAsync(150_000);
        expect({ moving: device.moving, still: lease.still, unanswered }).toEqual({
          moving: null,
          still: true,
          unanswered: 0,
        });
        expect(vi.getTimerCount(), 'it has come to rest').toBe(0);
        for (const at of device.startsAt) {
          expect(
            pressedAt.some((press) => press <= at && at - press <= 750),
            'no start is sent late',
          ).toBe(true);
        }
      },
    ),
    { seed: 750, numRuns: 400 },
  );
});

test('the camera stops 750 ms after the last renewal', async () => {
  const { device, lease } = camera([]);
  for (let count = 0; count < 8; count += 1) {
    void lease.start({
      keyId: 'wall',
      id: '1',
      direction: 'MOVE_UP',
      arrivedAt: performance.now(),
    });
    await vi.advanceTimersByTimeAsync(749);
    expect(device.moving).toBe('MOVE_UP');
  }
  await vi.advanceTimersByTimeAsync(3);
  expect([device.moving, device.startsAt.length]).toEqual([null, 1]);
});
