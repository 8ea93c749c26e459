import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { idleMachine } from '../../../src/panel/kiosk/idleMachine.ts';
import { kioskMachine } from '../../../src/panel/kiosk/kioskMachine.ts';
import { recoveryMachine } from '../../../src/panel/kiosk/recoveryMachine.ts';
import { pass, simulateClock, start } from '../support/clock.ts';

const TWO_MINUTES = 120_000;
const THREE_MINUTES = 180_000;

simulateClock();

describe('a panel left alone', () => {
  function panel() {
    const idle = start(idleMachine);
    return {
      ...idle,
      touch: () => idle.send({ type: 'touched' }),
      room: (state) => idle.send({ type: 'changed', meeting: false, working: false, ...state }),
      covered: () => idle.now().hasTag('covered'),
    };
  }

  test('returns Home 2 minutes after the last touch', async () => {
    const { touch, types } = panel();
    await pass(60_000).then(touch);
    await pass(119_999);
    expect(types()).not.toContain('left');
    await pass(1);
    expect(types()).toContain('left');
  });

  test('waits for a long job to end', async () => {
    const { room, types } = panel();
    room({ working: true });
    await pass(5 * TWO_MINUTES);
    expect(types()).toEqual([]);
    room({});
    await pass(TWO_MINUTES);
    expect(types()).toEqual(['left']);
  });

  test('shows the idle screen except in a meeting, which also wakes it', async () => {
    const { room, covered } = panel();
    await pass(TWO_MINUTES + THREE_MINUTES);
    expect(covered()).toBe(true);
    room({ meeting: true });
    expect(covered()).toBe(false);
    await pass(10 * THREE_MINUTES);
    expect(covered()).toBe(false);
    room({});
    await pass(THREE_MINUTES);
    expect(covered()).toBe(true);
  });

  test('stays covered until the click of the touch that wakes it has passed', async () => {
    const { touch, send, covered } = panel();
    await pass(TWO_MINUTES + THREE_MINUTES).then(touch);
    await pass(1000);
    send({ type: 'lifted' });
    await pass(100);
    expect(covered()).toBe(true);
    await pass(200);
    expect(covered()).toBe(false);
  });

  test('stays covered for as long as a finger is down, unless a meeting begins', async () => {
    const { touch, send, room, covered } = panel();
    await pass(TWO_MINUTES + THREE_MINUTES).then(touch);
    await pass(60_000);
    expect(covered()).toBe(true);
    send({ type: 'lifted' });
    await pass(100).then(touch);
    await pass(60_000);
    expect(covered()).toBe(true);
    room({ meeting: true });
    expect(covered()).toBe(false);
  });

  test('tells the gateway of a touch at most every 20 s', async () => {
    const { touch, types } = panel();
    for (let second = 0; second < 30; second++) await pass(1000).then(touch);
    expect(types()).toEqual(['inUse', 'inUse']);
  });
});

describe('the clock', () => {
  function clockAt(seconds) {
    const skewMs = seconds * 1000 - Date.now();
    const kiosk = start(kioskMachine, { now: () => Date.now() + skewMs });
    return { ...kiosk, ticks: () => kiosk.types().length };
  }

  test("ticks as the room's minute turns, and seldom in between", async () => {
    const { ticks } = clockAt(57);
    await pass(2999);
    expect(ticks()).toBe(1);
    await pass(1);
    expect(ticks()).toBe(2);
    await pass(60_000);
    expect(ticks()).toBe(8);
  });

  test('ticks at once and then each second while seconds are shown', async () => {
    const { send, ticks } = clockAt(0);
    send({ type: 'paced', showsSeconds: true });
    expect(ticks()).toBe(2);
    await pass(5000);
    expect(ticks()).toBe(7);
    send({ type: 'paced', showsSeconds: false });
    await pass(4000);
    expect(ticks()).toBe(8);
  });
});

describe('after a render error', () => {
  async function crash(times, apartMs) {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const [reset, reload] = [vi.fn(), vi.fn()];
    const { send } = start(recoveryMachine, { reload });
    for (let count = 0; count < times; count++) {
      send({ type: 'crashed', error: new Error('Broken'), reset });
      await pass(apartMs);
    }
    await pass(60_000);
    return { resets: reset.mock.calls.length, reloads: reload.mock.calls.length };
  }

  test('the panel draws itself anew, however often that happens over time', async () => {
    expect(await crash(10, 120_000)).toEqual({ resets: 10, reloads: 0 });
  });

  test('the page reloads once if drawing keeps failing', async () => {
    expect(await crash(10, 1000)).toEqual({ resets: 4, reloads: 1 });
  });
});
