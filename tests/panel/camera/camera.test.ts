import { describe, expect, test } from 'vitest';
import { directionAt } from '../../../src/panel/camera/direction.ts';
import { pictureMachine } from '../../../src/panel/camera/pictureMachine.ts';
import { presetsMachine } from '../../../src/panel/camera/presetsMachine.ts';
import { actOnPreset } from '../../../src/videoos/areas/cameras.ts';
import { NotFoundError } from '../../../src/videoos/errors.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway } from '../support/gateway.ts';

simulateClock();

test.each([
  ['snaps to the left', -0.6, 0.5, null, 'MOVE_LEFT'],
  ['snaps to the right', 0.6, -0.5, null, 'MOVE_RIGHT'],
  ['snaps up', 0.5, -0.6, null, 'MOVE_UP'],
  ['snaps down', -0.5, 0.6, null, 'MOVE_DOWN'],
  ['starts nothing in the dead zone', 0.2, 0, null, null],
  ['keeps a move going at the edge of the dead zone', 0.2, 0, 'MOVE_RIGHT', 'MOVE_RIGHT'],
  ['ends a move at the centre', 0.1, 0, 'MOVE_RIGHT', null],
  ['keeps panning just past the diagonal', 0.5, 0.6, 'MOVE_RIGHT', 'MOVE_RIGHT'],
  ['keeps tilting just past the diagonal', 0.6, 0.5, 'MOVE_DOWN', 'MOVE_DOWN'],
  ['turns when the other axis clearly leads', 0.5, 0.7, 'MOVE_RIGHT', 'MOVE_DOWN'],
  ['reverses at once', -0.3, 0, 'MOVE_RIGHT', 'MOVE_LEFT'],
  ['stops when it slides off', 1.7, 0, 'MOVE_RIGHT', null],
  ['moves nothing on a joystick without a size', NaN, NaN, 'MOVE_UP', null],
])('a finger %s', (_, x, y, current, expected) => {
  expect(directionAt(x, y, current)).toBe(expected);
});

describe('presets', () => {
  function cards() {
    const gateway = heldGateway();
    const presets = start(presetsMachine, { call: gateway.call });
    const down = (index, more = {}) =>
      presets.send({ type: 'down', pointer: 1, index, tap: 'activate', holdable: true, ...more });
    const up = (pointer = 1) => presets.send({ type: 'up', pointer });
    const tap = (index) => (down(index), up());
    const recalled = () => gateway.sent(actOnPreset).map(([index]) => index);
    return { ...presets, gateway, down, up, tap, recalled };
  }

  test('a press of just under a second recalls, and a hold opens only the menu', async () => {
    const { down, up, recalled, emitted } = cards();
    for (const [index, ms] of [1000, 999].entries()) {
      down(index);
      await pass(ms);
      up();
    }
    expect(emitted).toEqual([{ type: 'menu', index: 0 }]);
    expect(recalled()).toEqual([1]);
  });

  test('a long press on a card without a menu is a tap', async () => {
    const { down, up, recalled } = cards();
    down(3, { holdable: false });
    await pass(2000);
    up();
    expect(recalled()).toEqual([3]);
  });

  test('a second finger changes nothing', () => {
    const { down, up, recalled } = cards();
    down(1);
    down(2, { pointer: 2 });
    up(2);
    expect(recalled()).toEqual([]);
    up();
    expect(recalled()).toEqual([1]);
  });

  test('an interruption drops the press', async () => {
    const { down, up, recalled, emitted } = cards();
    down(1);
    window.dispatchEvent(new Event('blur'));
    await pass(1000);
    up();
    expect([recalled(), emitted]).toEqual([[], []]);
  });

  test.each([
    ['a double tap is one order', [1, 1], [1]],
    ['the newest of the taps that wait wins', [1, 2, 3], [1, 3]],
    ['going back to the one on its way drops the one between', [1, 2, 1], [1]],
  ])('%s', async (_, taps, expected) => {
    const { tap, gateway, recalled } = cards();
    taps.forEach(tap);
    for (let replies = 0; replies < 3; replies++) await gateway.last().answer();
    expect(recalled()).toEqual(expected);
  });

  test('a failure is named, and the tap that waited behind it is dropped', async () => {
    const { tap, gateway, recalled, emitted } = cards();
    [1, 2].forEach(tap);
    await gateway.last().fail(cut);
    expect(emitted).toEqual([{ type: 'failed', index: 1, action: 'activate', error: cut }]);
    expect(recalled()).toEqual([1]);
  });
});

describe('the picture', () => {
  async function showing(takesMs = 0) {
    const camera = { fetches: 0, error: undefined };
    async function fetch() {
      camera.fetches += 1;
      if (takesMs) await new Promise((resolve) => setTimeout(resolve, takesMs));
      if (camera.error) throw camera.error;
      return { stream: null, contentType: 'image/jpeg' };
    }
    const picture = start(pictureMachine, { fetch });
    await pass();
    async function fetchesIn(ms) {
      camera.fetches = 0;
      await pass(ms);
      return camera.fetches;
    }
    return { ...picture, camera, fetchesIn };
  }

  test('comes quickly while the camera moves and just after, else slowly', async () => {
    const { send, fetchesIn } = await showing();
    expect(await fetchesIn(3000)).toBe(3);
    send({ type: 'moved', moving: true });
    expect(await fetchesIn(3000)).toBe(15);
    send({ type: 'moved', moving: false });
    expect(await fetchesIn(1600)).toBe(8);
    expect(await fetchesIn(3000)).toBe(3);
  });

  test('is asked for at once, and 5 times a second while steering even if each takes 150 ms', async () => {
    const { camera, send, fetchesIn } = await showing(150);
    expect(camera.fetches).toBe(1);
    send({ type: 'moved', moving: true });
    expect(await fetchesIn(2000)).toBe(10);
  });

  test('that is on its way still arrives when steering begins', async () => {
    const { send, context } = await showing(150);
    send({ type: 'moved', moving: true });
    await pass(150);
    expect(context().picture).toBeDefined();
  });

  test('is not fetched once it is off screen', async () => {
    const { actor, fetchesIn } = await showing();
    actor.stop();
    expect(await fetchesIn(60_000)).toBe(0);
  });

  test.each([
    ['fails', cut, 20],
    ['does not exist', new NotFoundError('No route', 404), 1],
  ])('that %s is removed, and steering does not hurry its retries', async (_, error, perMinute) => {
    const { camera, send, context, fetchesIn } = await showing();
    expect(context().picture).toBeDefined();
    camera.error = error;
    await pass(1000);
    expect(context().picture).toBeUndefined();
    send({ type: 'moved', moving: true });
    expect(await fetchesIn(60_000)).toBe(perMinute);
  });
});
