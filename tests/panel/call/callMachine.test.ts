// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callMachine } from '../../../src/panel/call/callMachine.ts';
import { dial, listRecent } from '../../../src/videoos/areas/conferences.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway, refusal } from '../support/gateway.ts';
import { anyFates, forAll, lags, longPoll, network, script } from '../support/network.ts';
import { endsOf, walk } from '../support/walk.ts';

simulateClock();

const party = (phase, more = {}) => ({ id: '1', phase, cause: null, ...more });
const observed = (...parties) => ({ type: 'observed', parties });
const unknown = { type: 'observed', parties: null };
const hangUp = { type: 'handled', hungUp: true };

function dialer(...parties) {
  const gateway = heldGateway();
  const machine = start(callMachine, { call: gateway.call });
  machine.send(observed(...parties));
  const tap = (name = 'Ada') =>
    machine.send({ type: 'dial', name, work: (call) => call(dial, { address: name }) });
  return { ...machine, gateway, tap };
}

test('every state can be reached, and only a tap outside the shield starts a dial', () => {
  const { unreached, moves } = walk(callMachine, {
    input: {},
    events: [
      { type: 'dial', name: 'Ada' },
      ...['calling', 'connected', 'ended'].map((phase) => observed(party(phase))),
      ...[observed(), unknown, hangUp],
      ...endsOf('dial', refusal, cut),
      ...endsOf('findCause', cut),
    ],
    facts: ({ parties, error }) => [parties, error?.name],
  });
  // It reports and moves on within one step.
  expect(unreached).toEqual(['attempt.failed']);
  const dials = moves.filter(
    ({ from, to }) => to.value.attempt === 'requesting' && from.value.attempt !== 'requesting',
  );
  const causes = dials.map(({ from, event }) => `${event.type} ${from.value.taps}`);
  expect(new Set(causes)).toEqual(new Set(['dial open']));
});

test('a tap, single or double, dials at most once, and each dial ends in one verdict', () => {
  const steps = script(fc.constantFrom('tap', 'doubleTap', 'answer', 'reject', 'leave'));
  const gap = fc.integer({ min: 0, max: 500 });
  return forAll({ steps, gap, fates: anyFates, lags }, async ({ steps, gap, fates, lags }) => {
    const carry = network(fates);
    const dials = [];
    let parties = [];
    const publish = longPoll(
      lags,
      () => parties,
      (listed) => machine.send(observed(...listed)),
    );
    const list = (next) => ((parties = next), publish());
    const turn = (phase) =>
      list(parties.map((one) => (one.phase === 'calling' ? { ...one, phase } : one)));
    const machine = start(callMachine, { call: (_, __, options) => carry(() => [], options) });
    machine.send(observed());

    for (const [id, [step, pause]] of steps.entries()) {
      const work = () => {
        dials.push(id);
        return carry(() => list([...parties, party('calling', { id })]));
      };
      const tap = () => machine.send({ type: 'dial', name: 'Ada', work });
      const free = machine.now().matches({ attempt: 'idle', taps: 'open' });
      if (step === 'answer') turn('connected');
      else if (step === 'reject') turn('ended');
      else if (step === 'leave') list([]);
      else {
        tap();
        expect(dials.includes(id)).toBe(free);
      }
      if (step === 'doubleTap') await pass(gap).then(tap);
      await pass(pause);
    }
    await pass(20_000);
    turn('ended');
    await pass(20_000);

    expect(dials).toEqual([...new Set(dials)]);
    expect(machine.types().filter((type) => type !== 'placed')).toHaveLength(dials.length);
    expect(machine.now().value).toEqual({ attempt: 'idle', taps: 'open' });
  });
});

test('follows a call from its request until it connects', async () => {
  const { tap, gateway, send, types, now } = dialer();
  tap();
  await gateway.last().answer();
  expect(now().hasTag('busy')).toBe(true);
  send(observed(party('calling')));
  send(observed(party('connected')));
  expect(types()).toEqual(['placed', 'connected']);
});

test('a double tap is one dial even when the first is refused at once', async () => {
  const { tap, gateway, types } = dialer();
  tap();
  await gateway.last().fail(refusal);
  tap();
  expect(gateway.sent(dial)).toHaveLength(1);
  expect(types()).toEqual(['failed']);
});

test('a dial whose reply is lost counts as placed once the call is listed', async () => {
  const { tap, gateway, send, types } = dialer();
  tap();
  await gateway.last().fail(cut);
  send(observed(party('calling')));
  await pass(20_000);
  expect(types()).toEqual(['placed']);
  expect(gateway.sent(dial)).toHaveLength(1);
});

test('takes the cause of a failure from the list of calls', async () => {
  const { tap, gateway, send, types, context } = dialer();
  tap();
  await gateway.last().answer();
  send(observed(party('ended', { cause: 17 })));
  await pass();
  expect([types(), context().cause]).toEqual([['failed'], 17]);
});

test('asks the call log about a call that no poll saw', async () => {
  const { tap, gateway, types, context } = dialer();
  tap();
  await gateway.last().answer();
  await pass(5000);
  expect(gateway.last().op).toBe(listRecent);
  await gateway.last().answer([{ outgoingCall: true, connected: false, causeCode: 1 }]);
  expect([types(), context().cause]).toEqual([['failed'], 1]);
});

test('does not take a call that was already connected for the new one', async () => {
  const { tap, gateway, types } = dialer(party('connected'));
  tap();
  await gateway.last().answer();
  expect(types()).toEqual([]);
});

test('recognises a new call that reuses the id of an ended one', async () => {
  const { tap, gateway, send, types } = dialer(party('ended'));
  tap();
  await gateway.last().answer();
  send(observed(party('calling')));
  expect(types()).toEqual(['placed']);
});

test('while a call rings, dials someone else but not the same person again', async () => {
  const { tap, gateway, send } = dialer();
  tap();
  await gateway.last().answer();
  send(observed(party('calling')));
  for (const name of ['Ada', 'Grace']) await pass(1000).then(() => tap(name));
  expect(gateway.sent(dial)).toEqual([[{ address: 'Ada' }], [{ address: 'Grace' }]]);
});

test.each(['before', 'after'])('hanging up %s the dial is answered is no failure', async (when) => {
  const { tap, gateway, send, types } = dialer();
  tap();
  send(observed(party('calling')));
  if (when === 'after') await gateway.last().answer();
  send(hangUp);
  send(observed());
  await gateway.last().answer();
  await pass(20_000);
  expect(types()).not.toContain('failed');
});

test('does not say that an accepted dial failed just because calls are unknown', async () => {
  const { tap, gateway, send, types } = dialer();
  send(unknown);
  tap();
  await gateway.last().answer();
  await pass(20_000);
  expect(types()).toEqual(['placed']);
});
