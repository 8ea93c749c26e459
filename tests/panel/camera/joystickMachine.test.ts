import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { directionOf, joystickMachine } from '../../../src/panel/camera/joystickMachine.ts';
import { announceDialog } from '../../../src/panel/ui/interruptions.ts';
import { PRESS_HEADER } from '../../../src/room/protocol.ts';
import { moveNear } from '../../../src/videoos/areas/cameras.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway, refusal } from '../support/gateway.ts';
import { anyFates, forAll, network, script, slowFates } from '../support/network.ts';
import { walk } from '../support/walk.ts';

simulateClock();

const press = (direction = 'MOVE_LEFT', holder = 1) => ({ type: 'press', holder, direction });
const steer = (direction, holder = 1) => ({ type: 'steer', holder, direction });
const release = (holder = 1) => ({ type: 'release', holder });
const EVENTS = [
  ...[1, 2].flatMap((holder) => [
    ...['MOVE_LEFT', 'MOVE_UP', null].flatMap((way) => [press(way, holder), steer(way, holder)]),
    release(holder),
  ]),
  { type: 'halt' },
];

function joystick() {
  const gateway = heldGateway();
  const move = (command, options) => gateway.call(moveNear, 1, command, options);
  const moves = () => gateway.sent(moveNear).map(([, sent]) => `${sent.action} ${sent.direction}`);
  return { ...start(joystickMachine, { move }), gateway, moves };
}

/** Plays events against a gateway that, as the real one, never restarts a press that has stopped. */
async function play({ events, fates, ending }) {
  const carry = network(fates);
  const open = new Set();
  const closed = new Set();
  const arrived = { moveStart: new Set(), moveStop: new Set() };
  const faults = [];
  function move({ action }, options) {
    const id = options.headers[PRESS_HEADER];
    if (action === 'moveStop') {
      open.delete(id);
      closed.add(id);
    } else {
      open.add(id);
      if (closed.has(id)) faults.push('a renewal after its stop');
      if (open.size > 1) faults.push('two moves at once');
    }
    return carry(() => arrived[action].add(id), options);
  }
  const stick = start(joystickMachine, { move });
  for (const [event, pause] of events) {
    stick.send(event);
    await pass(Math.min(pause, 600));
  }
  if (ending === 'unmount') stick.actor.stop();
  else if (ending === 'blur') window.dispatchEvent(new Event('blur'));
  else for (const holder of [1, 2]) stick.send(release(holder));
  await pass(ending === 'release' ? 120 : 0);
  const unstopped = open.size;
  await pass(12_000);
  const running = [...arrived.moveStart].filter((id) => !arrived.moveStop.has(id));
  return { unstopped, faults, running };
}

const story = {
  events: script(fc.constantFrom(...EVENTS)),
  ending: fc.constantFrom('release', 'blur', 'unmount'),
};

test('every state can be reached, and a halt or a failure ends the move in each', () => {
  const { unreached, moves } = walk(joystickMachine, {
    input: {},
    events: [...EVENTS, { type: 'failed' }],
    facts: ({ holder, direction }) => [holder, direction],
  });
  expect(unreached).toEqual([]);
  for (const { to } of moves) {
    expect('press' in to.children).toBe(to.context.direction !== null);
    if (!to.matches('idle')) expect(to.can({ type: 'halt' })).toBe(true);
  }
  const ends = moves.filter(({ event }) => ['halt', 'failed'].includes(event.type));
  expect(new Set(ends.map(({ to }) => to.value))).toEqual(new Set(['idle']));
});

test('every move ends in a stop, whatever is refused or lost, and also on unmount', () =>
  forAll({ ...story, fates: anyFates }, async (story) => {
    expect(await play(story)).toMatchObject({ unstopped: 0, faults: [] });
  }));

test('the gateway hears the stop of every press that it heard start, in whichever order', () =>
  forAll({ ...story, fates: slowFates }, async (story) => {
    expect((await play(story)).running).toEqual([]);
  }));

test('renews a long press well within the lease', async () => {
  const { send, moves, gateway } = joystick();
  send(press());
  await gateway.last().answer();
  await pass(40 * 250);
  expect(moves()).toEqual(Array(41).fill('moveStart MOVE_LEFT'));
});

test('a quick tap nudges, and its stop does not wait for the start to be answered', async () => {
  const { send, moves } = joystick();
  send(press());
  send(release());
  await pass(119);
  expect(moves()).toEqual(['moveStart MOVE_LEFT']);
  await pass(1);
  expect(moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT']);
});

test('a turn stops one direction before it starts the next', () => {
  const { send, moves } = joystick();
  send(press());
  send(steer('MOVE_UP'));
  expect(moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT', 'moveStart MOVE_UP']);
});

test('a finger that moves within one direction goes on with the same move', () => {
  const { send, moves, now } = joystick();
  send(press());
  send(steer('MOVE_LEFT'));
  expect([moves(), directionOf(now())]).toEqual([['moveStart MOVE_LEFT'], 'MOVE_LEFT']);
});

test.each([0, 120])('%i ms into a hold, a second finger neither turns nor ends it', async (ms) => {
  const { send, moves } = joystick();
  send(press());
  await pass(ms);
  for (const event of [press('MOVE_UP', 2), steer('MOVE_UP', 2), release(2)]) send(event);
  await pass(120);
  expect(moves()).toEqual(['moveStart MOVE_LEFT']);
});

test('a press during the nudge of a quick tap takes over at once', () => {
  const { send, moves } = joystick();
  for (const event of [press(), release(), press('MOVE_UP', 2)]) send(event);
  expect(moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT', 'moveStart MOVE_UP']);
});

test.each([
  ['the window loses focus', () => window.dispatchEvent(new Event('blur'))],
  ['the page is left', () => window.dispatchEvent(new Event('pagehide'))],
  ['the page is hidden', () => document.dispatchEvent(new Event('visibilitychange'))],
  ['a dialog opens', announceDialog],
])('stops when %s, and stays stopped under the same finger', (_, interrupt) => {
  const { send, moves } = joystick();
  send(press());
  interrupt();
  send(steer('MOVE_UP'));
  expect(moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT']);
});

test('repeats a lost stop until it is acknowledged, even after unmount', async () => {
  const { send, actor, moves, gateway } = joystick();
  send(press());
  actor.stop();
  await gateway.last().fail(cut);
  await pass(250);
  await gateway.last().answer();
  await pass(20_000);
  expect(moves().slice(1)).toEqual(['moveStop MOVE_LEFT', 'moveStop MOVE_LEFT']);
});

test.each([
  ['is acknowledged', (stop) => stop.answer()],
  ['is turned down', (stop) => stop.fail(refusal)],
])('a stop that %s is not repeated, and leaves no timer', async (_, end) => {
  const { send, actor, moves, gateway } = joystick();
  send(press());
  await gateway.last().answer();
  actor.stop();
  await end(gateway.last());
  await pass(5000);
  expect([moves().length, vi.getTimerCount()]).toEqual([2, 0]);
});

test('gives a stop up after 10 s, when the gateway has long stopped the camera', async () => {
  const { send, actor, moves } = joystick();
  send(press());
  actor.stop();
  await pass(60_000);
  expect(moves().slice(1)).toEqual(Array(5).fill('moveStop MOVE_LEFT'));
});

test('holds on through a lost renewal, and reports a refused one', async () => {
  const { send, gateway, now, emitted } = joystick();
  send(press());
  await pass(250);
  await gateway.last().fail(cut);
  expect(now().matches('held')).toBe(true);
  await pass(250);
  await gateway.last().fail(refusal);
  expect(now().matches('idle')).toBe(true);
  expect(emitted).toEqual([{ type: 'failed', error: refusal }]);
});
