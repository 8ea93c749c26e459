// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { muteMachine, shownOf } from '../../../src/panel/audio/muteMachine.ts';
import { setMuted } from '../../../src/videoos/areas/audio.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway, refusal } from '../support/gateway.ts';
import { anyFates, forAll, lags, longPoll, network, script } from '../support/network.ts';
import { endsOf, walk } from '../support/walk.ts';

simulateClock();

const reply = (mute, observed) =>
  mute.send({ type: 'observed', observed, replies: mute.context().replies + 1 });

function button(observed) {
  const gateway = heldGateway();
  const write = (on, options) => gateway.call(setMuted, on, options);
  const mute = start(muteMachine, { write, observed, replies: 0 });
  return {
    ...mute,
    gateway,
    tap: () => mute.send({ type: 'tap' }),
    observe: (observed) => reply(mute, observed),
    shown: () => shownOf(mute.now()),
  };
}

test('every state can be reached, and none says muted unless the device last did', () => {
  const { unreached, moves } = walk(muteMachine, {
    input: { observed: false, replies: 0 },
    events: [
      { type: 'tap' },
      ...[true, false, null].flatMap((observed) =>
        [0, 2].map((replies) => ({ type: 'observed', observed, replies })),
      ),
      ...endsOf('write', refusal, cut),
    ],
    facts: (context) => context,
  });
  expect(unreached).toEqual([]);
  const muted = moves.filter(({ to }) => shownOf(to) === 'on');
  expect(new Set(muted.map(({ to }) => to.context.observed))).toEqual(new Set([true]));
});

test('never says muted while the microphone is live, whatever is late or lost', () =>
  forAll(
    { taps: script(fc.constant('tap')), fates: anyFates, lags, atFirst: fc.boolean() },
    async ({ taps, fates, lags, atFirst }) => {
      let muted = atFirst;
      let lies = 0;
      const carry = network(fates);
      const shown = () => shownOf(mute.now());
      const judge = () => (lies += Number(shown() === 'on' && !muted));
      const publish = longPoll(
        lags,
        () => muted,
        (on) => reply(mute, on),
      );
      const write = (on, options) =>
        carry(() => {
          muted = on;
          judge();
          publish();
        }, options);
      const mute = start(muteMachine, { write, observed: muted, replies: 0 });
      mute.actor.subscribe(judge);

      for (const [type, pause] of taps) {
        mute.send({ type });
        await pass(pause);
      }
      await pass(20_000);
      // The gateway also answers when nothing has changed.
      reply(mute, muted);
      reply(mute, muted);
      expect(lies).toBe(0);
      expect(shown()).toBe(muted ? 'on' : 'off');
    },
    400,
  ));

test('stays pending after the reply, until the device reports the mute', async () => {
  const { tap, gateway, observe, shown } = button(false);
  tap();
  await gateway.last().answer();
  expect(shown()).toBe('turningOn');
  observe(true);
  expect(shown()).toBe('on');
});

test('reports a mute that the device accepts and does not carry out', async () => {
  const { tap, gateway, shown, emitted } = button(false);
  tap();
  await gateway.last().answer();
  await pass(4500);
  expect(shown()).toBe('off');
  expect(emitted).toMatchObject([{ type: 'failed', wanted: true }]);
});

test('an impatient second tap does not unmute', async () => {
  const { tap, gateway, observe } = button(false);
  tap();
  tap();
  await gateway.last().answer();
  tap();
  observe(true);
  expect(gateway.sent(setMuted)).toEqual([[true]]);
});

test('a tap on an unknown microphone mutes it', () => {
  const { tap, gateway } = button(null);
  tap();
  expect(gateway.sent(setMuted)).toEqual([[true]]);
});

test.each([
  ['is refused', refusal],
  ['may have run', cut],
])('after an unmute that %s, only a fresh reply says muted', async (_, error) => {
  const { tap, gateway, observe, shown } = button(true);
  tap();
  await gateway.last().fail(error);
  observe(true);
  expect(shown()).toBe('unknown');
  observe(true);
  expect(shown()).toBe('on');
});

test('does not fall back to an old "muted" when an unmute ran and the next mute failed', async () => {
  const { tap, gateway, shown } = button(true);
  tap();
  tap();
  await gateway.last().answer();
  await gateway.last().fail(refusal);
  expect(gateway.sent(setMuted)).toEqual([[false], [true]]);
  expect(shown()).toBe('unknown');
});

test('confirms a mute without complaint when no poll saw the unmute before it', async () => {
  const { tap, gateway, observe, shown, emitted } = button(true);
  tap();
  tap();
  await gateway.last().answer();
  await gateway.last().answer();
  observe(true);
  expect(shown()).toBe('turningOn');
  observe(true);
  expect(shown()).toBe('on');
  expect(emitted).toEqual([{ type: 'outdated' }]);
});

test('after an unmute, a "muted" that was already on its way is never shown, however late', async () => {
  const { tap, gateway, observe, shown, emitted } = button(true);
  tap();
  expect(shown()).toBe('turningOff');
  await gateway.last().answer();
  await pass(60_000);
  expect([shown(), emitted]).toEqual([
    'unknown',
    [{ type: 'outdated' }, { type: 'failed', wanted: false }],
  ]);
  observe(true);
  expect(shown()).toBe('unknown');
  tap();
  expect(gateway.sent(setMuted)).toEqual([[false], [true]]);
});

test('a mute asked for during an unmute is sent even if the unmute fails', async () => {
  const { tap, gateway, observe, shown, emitted } = button(true);
  tap();
  tap();
  await gateway.last().fail(cut);
  expect(gateway.sent(setMuted)).toEqual([[false], [true]]);
  await gateway.last().fail(refusal);
  expect([shown(), emitted]).toEqual([
    'unknown',
    [{ type: 'outdated' }, { type: 'failed', wanted: true, error: refusal }],
  ]);
  observe(false);
  expect(shown()).toBe('off');
});

test('a tap while an unmute awaits its confirmation mutes again', async () => {
  const { tap, gateway } = button(true);
  tap();
  await gateway.last().answer();
  tap();
  expect(gateway.sent(setMuted)).toEqual([[false], [true]]);
});

test('a mute that gets no reply fails after 4.5 s', async () => {
  const { tap, shown } = button(false);
  tap();
  await pass(4499);
  expect(shown()).toBe('turningOn');
  await pass(1);
  expect(shown()).toBe('off');
});
