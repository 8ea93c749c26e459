// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callMachine } from '../../../src/panel/call/callMachine.ts';
import { dial, hangUp as hangUpOp, listRecent } from '../../../src/videoos/areas/conferences.ts';
import { GatewayError } from '../../../src/videoos/errors.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway, refusal } from '../support/gateway.ts';
import { anyFates, forAll, lags, longPoll, network, script } from '../support/network.ts';
import { endsOf, walk } from '../support/walk.ts';

simulateClock();

const party = (phase, more = {}) => ({ id: '1', phase, cause: null, ...more });
const observed = (...parties) => ({ type: 'observed', parties });
const unknown = { type: 'observed', parties: null };
const hangUp = { type: 'hangUp' };
const respond = (id = '1') => ({ type: 'respond', id, answer: true });
const dialling = (name = 'Ada', address = name) => ({
  type: 'dial',
  attempt: { name, to: { kind: 'addresses', addresses: [address], dialType: 'AUTO' } },
});

function dialer(...parties) {
  const gateway = heldGateway();
  const machine = start(callMachine, { call: gateway.call });
  machine.send(observed(...parties));
  const tap = (name?) => machine.send(dialling(name));
  return { ...machine, gateway, tap };
}

test('every state can be reached, and only a tap outside the shield starts a dial', () => {
  const { unreached, moves } = walk(callMachine, {
    input: {},
    events: [
      dialling(),
      ...['calling', 'connected', 'ended'].map((phase) => observed(party(phase))),
      ...[observed(), unknown, hangUp],
      ...endsOf('dial', refusal, cut),
      ...endsOf('findCause', cut),
      ...endsOf('hangUp'),
    ],
    facts: ({ parties, error }) => [parties, error?.name],
  });
  // The first two report and move on within one step. Responses have their own tests.
  expect(unreached).toEqual(['attempt.unanswered', 'attempt.failed', 'response.requesting']);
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
    function call(op, body, options) {
      if (op !== dial) return carry(() => [], options);
      const id = Number(body.address);
      dials.push(id);
      return carry(() => list([...parties, party('calling', { id })]));
    }
    const machine = start(callMachine, { call });
    machine.send(observed());

    for (const [id, [step, pause]] of steps.entries()) {
      const tap = () => machine.send(dialling('Ada', String(id)));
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
    // A dial that was reported as unanswered may still turn into a call, with a verdict of its own.
    const verdicts = machine
      .types()
      .join(' ')
      .match(/unanswered( placed)?( connected| failed)?|connected|failed/g);
    expect(verdicts?.length ?? 0).toBeLessThanOrEqual(dials.length);
    expect(machine.types().filter((type) => type !== 'placed').length).toBeGreaterThanOrEqual(
      dials.length,
    );
    expect(machine.now().value).toMatchObject({ attempt: 'idle', taps: 'open' });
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
  expect(types()).toEqual(['unanswered', 'placed']);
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
  expect(gateway.sent(dial)).toMatchObject([[{ address: 'Ada' }], [{ address: 'Grace' }]]);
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

test('reports a dial within 5 s even if the gateway never answers', async () => {
  const { tap, types } = dialer();
  tap();
  await pass(4500);
  expect(types()).toEqual([]);
  await pass(400);
  expect(types()).toEqual(['unanswered']);
});

test('reports a 504 at once, and holds back the same dial for 5 s', async () => {
  const { tap, gateway, types } = dialer();
  tap();
  await pass(4000);
  await gateway.last().fail(new GatewayError('Silent', 504, 'deviceSilent'));
  expect(types()).toEqual(['unanswered']);
  await pass(4900).then(() => tap());
  expect(gateway.sent(dial)).toHaveLength(1);
  await pass(1000).then(() => tap());
  expect(gateway.sent(dial)).toHaveLength(2);
});

test('a dial that never left the gateway has failed, and can be tried again at once', async () => {
  const { tap, gateway, types } = dialer();
  tap();
  await gateway.last().fail(new GatewayError('Down', 503, 'deviceDown', true));
  expect(types()).toEqual(['failed']);
  await pass(1000).then(() => tap());
  expect(gateway.sent(dial)).toHaveLength(2);
});

test('does not take a caller who was answered for the party that was dialled', async () => {
  const { tap, gateway, send, types } = dialer();
  tap();
  await gateway.last().answer();
  for (const phase of ['incoming', 'connected']) {
    send(observed(party('calling'), party(phase, { id: '2' })));
  }
  expect(types()).toEqual(['placed']);
});

test('a double tap hangs up each conference once, and a failure is reported', async () => {
  const parties = ['1', '2'].map((id) => party('connected', { id, conferenceId: '7' }));
  const { gateway, send, emitted } = dialer(...parties);
  send(hangUp);
  await gateway.last().fail(refusal);
  send(hangUp);
  expect(gateway.sent(hangUpOp)).toEqual([['7']]);
  expect(emitted).toEqual([{ type: 'hangUpFailed', error: refusal }]);
  await pass(600).then(() => send(hangUp));
  expect(gateway.sent(hangUpOp)).toHaveLength(2);
});

test('a double tap answers once, but a failed answer can be tried again at once', async () => {
  const { gateway, send } = dialer(party('incoming'));
  send(respond());
  send(respond());
  await gateway.last().fail(refusal);
  send(respond());
  await gateway.last().answer();
  send(respond());
  expect(gateway.requests).toHaveLength(2);
});

test('a response that hangs or failed does not touch the next caller', async () => {
  const { gateway, send, context } = dialer(party('incoming'));
  send(respond());
  send(observed());
  send(observed(party('incoming')));
  await pass(600).then(() => send(respond()));
  expect(gateway.requests).toHaveLength(2);
  await gateway.last().fail(refusal);
  send(observed());
  expect(context().response).toBeUndefined();
});
