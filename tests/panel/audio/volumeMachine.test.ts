// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { volumeMachine, volumeOf } from '../../../src/panel/audio/volumeMachine.ts';
import { setVolume } from '../../../src/videoos/areas/audio.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway } from '../support/gateway.ts';
import {
  anyFates,
  forAll,
  lags,
  longPoll,
  network,
  script,
  slowFates,
} from '../support/network.ts';
import { endsOf, walk } from '../support/walk.ts';

simulateClock();

const set = (volume) => ({ type: 'set', volume });
const held = (held) => ({ type: 'held', held });
const observed = (volume) => ({ type: 'observed', volume });
// Few values, so that a drag often comes back to one.
const gestures = script(fc.constantFrom(set(40), set(50), set(60), held(true), held(false)));

function slider() {
  const gateway = heldGateway();
  const volume = start(volumeMachine, { call: gateway.call, observed: 50 });
  return { ...volume, gateway, shown: () => volumeOf(volume.now()) };
}

/** Plays gestures against a device, and notes each time that the thumb leaves the finger's value. */
async function play({ gestures, fates, lags }) {
  const room = { volume: 50, asked: 50, jumps: [] };
  const carry = network(fates);
  const publish = longPoll(
    lags,
    () => room.volume,
    (value) => volume.send(observed(value)),
  );
  const call = (_, value, options) =>
    carry(() => {
      room.volume = value;
      publish();
    }, options);
  const volume = start(volumeMachine, { call, observed: 50 });
  volume.actor.subscribe((now) => volumeOf(now) === room.asked || room.jumps.push(volumeOf(now)));
  for (const [event, pause] of [...gestures, [held(false), 20_000]]) {
    room.asked = event.volume ?? room.asked;
    volume.send(event);
    await pass(pause);
  }
  return { ...room, shown: volumeOf(volume.now()), failures: volume.emitted.length };
}

test('every state can be reached, and in none does a poll move the thumb from under a finger', () => {
  const { unreached, moves } = walk(volumeMachine, {
    input: { observed: 50 },
    events: [
      ...[50, 60].flatMap((value) => [set(value), observed(value)]),
      ...[held(true), held(false), { type: 'offline' }],
      ...endsOf('write', cut),
    ],
    facts: ({ observed, wanted, sent, held }) => [observed, wanted, sent, held],
  });
  expect(unreached).toEqual([]);
  const polls = moves.filter(
    ({ from, event }) => event.type === 'observed' && from.context.held && from.context.wanted,
  );
  expect(new Set(polls.map(({ from, to }) => volumeOf(to) - volumeOf(from)))).toEqual(new Set([0]));
});

test('the last volume wins and never snaps back, however replies and polls overtake each other', () => {
  // The poll is up to two replies behind, which the time to settle must cover.
  const lags = fc.array(fc.constantFrom(0, 100, 400, 700), { minLength: 1, maxLength: 4 });
  return forAll({ gestures, fates: slowFates, lags }, async (story) => {
    const { volume, asked, jumps } = await play(story);
    expect(volume).toBe(asked);
    expect(jumps).toEqual([]);
  });
});

test('when requests are lost, the last volume arrives or is reported, and the slider ends true', () =>
  forAll({ gestures, fates: anyFates, lags }, async (story) => {
    const { volume, asked, shown, failures } = await play(story);
    expect(shown).toBe(volume);
    if (failures === 0) expect(volume).toBe(asked);
  }));

test('sends the first value of a drag at once, and then only the newest', async () => {
  const { send, gateway } = slider();
  for (const value of [51, 52, 53]) send(set(value));
  await gateway.last().answer();
  send(set(54));
  expect(gateway.sent(setVolume)).toEqual([[51]]);
  await pass(80);
  expect(gateway.sent(setVolume)).toEqual([[51], [54]]);
});

test('does not jump to a late poll after going up and back down', async () => {
  const { send, gateway, shown } = slider();
  for (const value of [55, 50]) {
    send(set(value));
    await gateway.last().answer();
    await pass(80);
  }
  send(observed(55));
  expect(shown()).toBe(50);
});

test('sends a value again when the finger returns to it just after it failed', async () => {
  const { send, gateway } = slider();
  send(set(60));
  send(set(40));
  await gateway.last().fail(cut);
  send(set(60));
  await gateway.last().answer();
  await pass(80);
  expect(gateway.sent(setVolume)).toEqual([[60], [40], [60]]);
});

test('follows the remote control as soon as the device has reported the new value', async () => {
  const { send, gateway, shown } = slider();
  send(set(70));
  await gateway.last().answer();
  await pass(80);
  send(observed(70));
  send(observed(20));
  expect(shown()).toBe(20);
});

test('settles on the value that the device rounded to', async () => {
  const { send, gateway, shown } = slider();
  send(set(71));
  await gateway.last().answer();
  send(observed(70));
  await pass(1600);
  expect(shown()).toBe(70);
});

test('keeps nothing for later when the link goes down', async () => {
  const { send, gateway } = slider();
  send(set(60));
  send(set(90));
  send({ type: 'offline' });
  await pass(20_000);
  expect(gateway.sent(setVolume)).toEqual([[60]]);
});
