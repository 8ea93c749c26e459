import { expect, test } from 'vitest';
import { SLOW, started } from './started.ts';

const STOPS = /moveStop/;

test.each([
  ['quick', 'near/4', {}, 1200],
  ['slow', 'near/1', SLOW, 12_000],
  ['slow', 'near/4', SLOW, 32_000],
])(
  'a %s device that wants the direction of a move has %s stopped after a start',
  async (_, camera, speed, withinMs) => {
    const { device, pass } = await started(0, speed);
    device.cameras.moves.set(camera, 'MOVE_FOCUSFAR');
    expect(await pass(withinMs, () => !device.moving)).toBe(true);
  },
);

test('each camera gets its first stop before any gets a second, and each stop is sent once', async () => {
  const { link } = await started(120_000);
  const stops = link.sent(STOPS).map(({ line }) => line);
  expect(stops.slice(0, 4).map((line) => /near\/(\d)/.exec(line)[1])).toEqual([...'1234']);
  expect([stops.length, new Set(stops).size]).toEqual([32, 32]);
});

test.each([3000, 7100, 12_300])(
  'on a slow device, a press at %i ms is neither ended nor delayed by those stops',
  async (ms) => {
    const { world, device, pass } = await started(ms, SLOW);
    const move = (action) =>
      world.request('POST', '/rest/cameras/near/1', { action, direction: 'MOVE_ZOOMOUT' });
    for (let count = 0; count < 32; count += 1) {
      move('moveStart');
      await pass(250);
      if (count > 8) expect(device.moving).toBe('near/1');
    }
    move('moveStop');
    expect(await pass(950, () => !device.moving)).toBe(true);
  },
);

test('a device that refuses them is asked once a minute in the end, and the log says so', async () => {
  const { world, clock, device, link, pass, times } = await started(0);
  device.cameras.moves.set('near/2', 'MOVE_UP');
  link.inject({ route: /near\/2 .*moveStop/, kind: 'status', status: 400 }, 300_000);
  await pass(290_000);
  // A try sends a refused stop twice.
  expect(times(STOPS, clock.now - 180_000)).toHaveLength(6);
  expect(world.gateway.logLines.filter((line) => line.includes('are still'))).toHaveLength(1);
  expect(await pass(72_000, () => !device.moving)).toBe(true);
});

test('a device that was away for long has its camera stopped within 8 s of its return', async () => {
  const { device, link, pass } = await started(0);
  link.inject({ route: 'any', kind: 'unreachable' }, 300_000);
  device.cameras.moves.set('near/2', 'MOVE_UP');
  await pass(300_000);
  expect(await pass(8000, () => !device.moving)).toBe(true);
});

test('after a reload, a slow device that is back first gets the stop that it missed', async () => {
  const { world, device, link, pass } = await started(60_000, SLOW);
  world.request('POST', '/rest/cameras/near/4', { action: 'moveStart', direction: 'MOVE_ZOOMOUT' });
  expect(await pass(1000, () => !!device.moving)).toBe(true);
  link.inject({ route: 'any', kind: 'unreachable' }, 20_000);
  void world.serve({ id: 'attic' });
  expect(await pass(20_000, () => !device.moving)).toBe(false);
  expect(await pass(8000, () => !device.moving)).toBe(true);
});

test('on a slow device, cameras and presets do not wait for those stops', async () => {
  const { room, pass } = await started(0, SLOW);
  expect(await pass(7000, () => !!room.parts.cameras && !!room.parts.presets)).toBe(true);
});

test('after a kill, the noted move is the first that a slow device is told to stop', async () => {
  const { world, device, pass } = await started(60_000, SLOW);
  world.request('POST', '/rest/cameras/near/4', { action: 'moveStart', direction: 'MOVE_ZOOMOUT' });
  expect(await pass(1000, () => !!device.moving)).toBe(true);
  world.act({ do: 'killGateway', forMs: 100 });
  expect(await pass(3000, () => !device.moving)).toBe(true);
});

test("a killed gateway's start that arrives after the next one's stops is stopped too", async () => {
  const { world, device, link, pass } = await started(20_000);
  link.inject({ route: 'start', kind: 'delayRequest', ms: 3000 });
  world.request('POST', '/rest/cameras/near/2', { action: 'moveStart', direction: 'MOVE_UP' });
  await pass(200);
  world.act({ do: 'killGateway', forMs: 100 });
  expect(await pass(3000, () => !!device.moving)).toBe(true);
  expect(await pass(5000, () => !device.moving)).toBe(true);
});

test('after a clean close, no stop is repeated', async () => {
  const { world, clock, pass, times } = await started(20_000);
  world.request('POST', '/rest/cameras/near/2', { action: 'moveStart', direction: 'MOVE_UP' });
  await pass(2000);
  void world.serve({ name: 'Attic' });
  await pass(3000);
  const since = clock.now;
  await pass(20_000);
  expect(times(STOPS, since)).toEqual([]);
});
