import { expect, test } from 'vitest';
import { gapsOf, SLOW, started } from './started.ts';

const press = (forMs: number) => ({ do: 'press', panel: 0, direction: 'MOVE_LEFT', forMs });
const SNAPSHOT = '/rest/cameras/snapshot/near_image_1.jpg';

/** Asks for each picture as soon as the last has come, as the Camera screen does. */
function watchPictures({ gateway, clock }) {
  const servedAt: number[] = [];
  void (async () => {
    for (;;) {
      const { status } = await gateway.handle('GET', SNAPSHOT, { authorization: 'Bearer admin' });
      if (status === 200) servedAt.push(clock.now);
      else await new Promise((resolve) => setTimeout(resolve, 200));
    }
  })();
  return servedAt;
}

test.each([
  ['start', 80, 950],
  ['start', 300, 950],
  ['start', 700, 950],
  ['start', 1500, 950],
  // This misses the 950 ms: a read, the start and the stop take 1,200 ms from the touch.
  ['end', 80, 1130],
  ['end', 300, 950],
  ['end', 700, 950],
  ['end', 1500, 950],
])(
  'on a device that acts at the %s of its 400 ms a request, a press of %i ms is stopped within %i ms',
  async (acts, forMs, withinMs) => {
    const speed = { ...SLOW, effectAt: acts === 'end' ? 1 : 0 };
    const { world, clock, link, pass } = await started(60_000, speed);
    watchPictures(world);
    for (let round = 0; round < 40; round += 1) {
      await pass(4000 + 37 * round);
      const releasedAt = clock.now + forMs;
      world.act(press(forMs));
      await pass(forMs + 2000);
      const [start, stop] = link.sent(/move(Start|Stop)/).slice(-2);
      expect(stop.ranAt - releasedAt).toBeLessThanOrEqual(withinMs);
      if (forMs <= 300) expect(stop.ranAt - start.ranAt).toBeLessThanOrEqual(550);
    }
  },
);

test('during a hold on a slow device, only the mute is read, and it stays known', async () => {
  const { world, clock, link, room, pass } = await started(60_000, SLOW);
  const since = clock.now + 10;
  world.act(press(8000));
  expect(await pass(7900, () => !room.parts.audio)).toBe(false);
  const reads = link.sent(/^GET/).filter(({ sentAt }) => sentAt > since);
  expect(new Set(reads.map(({ line }) => line))).toEqual(new Set(['GET /rest/audio']));
});

test('no read starts while a start or a stop is unanswered', async () => {
  const { world, link, pass, times } = await started(20_000);
  link.inject({ route: /move/, kind: 'delayReply', ms: 900 });
  world.act(press(2000));
  await pass(5000);
  const moves = link.sent(/move/).filter(({ sentAt }) => sentAt >= 20_000);
  expect(moves).toHaveLength(2);
  for (const { sentAt, endedAt } of moves) {
    expect(times(/^GET/).filter((at) => at > sentAt && at < endedAt)).toEqual([]);
  }
});

test('a panel that dies in a hold has its camera stopped 750 ms after its last renewal', async () => {
  const { world, device, panel, pass } = await started(20_000);
  world.act(press(60_000));
  await pass(1010);
  panel.die();
  expect(await pass(730, () => !device.moving)).toBe(false);
  expect(await pass(20, () => !device.moving)).toBe(true);
});

test('a stop leaves at once although every other request hangs, and so does the disk', async () => {
  const { world, device, link, pass } = await started(20_000);
  world.act({ do: 'hangDisk' });
  world.act(press(1500));
  await pass(400);
  link.inject({ route: /^(?!.*moveStop)/, kind: 'loseReply' });
  for (const path of ['/rest/system/status', '/rest/audio/microphones', SNAPSHOT])
    world.request('GET', path);
  for (const address of ['a', 'b', 'c']) world.request('POST', '/rest/conferences', { address });
  world.request('POST', '/rest/audio/muted', true);
  expect(await pass(1090, () => !device.moving)).toBe(false);
  expect(await pass(20, () => !device.moving)).toBe(true);
});

test.each([400, 404, 409, 500, 503])(
  'a stop answered %i is repeated, at least once a second',
  async (status) => {
    const { world, device, link, pass, times } = await started(20_000);
    link.inject({ route: 'stop', kind: 'status', status }, 30_000);
    world.act(press(300));
    await pass(29_000);
    expect(Math.max(...gapsOf(times(/moveStop/, 20_000)))).toBeLessThan(1100);
    expect(await pass(2100, () => !device.moving)).toBe(true);
    const stops = times(/moveStop/).length;
    await pass(10_000);
    expect(times(/moveStop/)).toHaveLength(stops);
  },
);

test('a stop is given up only once a fresh list shows that the camera is gone', async () => {
  const { world, clock, device, link, pass, times } = await started(20_000);
  world.act(press(300));
  await pass(100);
  device.cameras.isConnected = false;
  link.inject({ route: /near\/all/, kind: 'status', status: 404 }, 10_000);
  await pass(15_000);
  expect(times(/moveStop/).at(-1)).toBeGreaterThan(29_000);
  const since = clock.now;
  await pass(20_000);
  expect(times(/moveStop/, since)).toEqual([]);
});

test('pictures come at once, then 1 a second, and 4 to 5 a second while the camera moves', async () => {
  const { world, clock, pass, times } = await started(20_000, { latencyMs: 10 });
  const servedAt = watchPictures(world);
  await pass(9990);
  expect(servedAt[0]).toBeLessThan(20_100);
  expect(servedAt).toHaveLength(10);

  world.act(press(11_000));
  await pass(1000);
  const since = clock.now;
  await pass(10_000);
  const moving = servedAt.filter((at) => at >= since);
  expect(moving.length).toBeGreaterThanOrEqual(40);
  expect(moving.length).toBeLessThanOrEqual(51);
  expect(Math.max(...gapsOf(times(/^GET \/rest\/audio$/)))).toBeLessThan(600);
});

test('pictures take at most half of the device’s time, however many panels ask', async () => {
  const { world, link, pass, times } = await started(20_000);
  link.inject({ route: 'picture', kind: 'delayReply', ms: 300 });
  const served = [watchPictures(world), watchPictures(world), watchPictures(world)];
  world.act(press(20_000));
  await pass(20_000);
  expect(Math.min(...gapsOf(times(/snapshot/)))).toBeGreaterThanOrEqual(600);
  for (const servedAt of served) expect(servedAt.length).toBeGreaterThan(25);
});
