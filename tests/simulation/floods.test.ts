import { describe, expect, test } from 'vitest';
import { gapsOf, SLOW, started } from './started.ts';

const CAMERA = '/rest/cameras/near/1';
const move = (action, direction = 'MOVE_UP', path = CAMERA) => [
  'POST',
  path,
  { action, direction },
];
const MUTE = ['POST', '/rest/audio/muted', true];
const HIDE = ['POST', '/rest/video/local/mute', { mute: true }];

/** What each flood sends as its nth request. */
const FLOODS = {
  stops: () => move('moveStop'),
  'stops for made-up cameras': (n) => move('moveStop', 'MOVE_UP', `${CAMERA}${n % 20}`),
  taps: (n) => move(n % 2 ? 'moveStop' : 'moveStart'),
  turns: (n) => move('moveStart', n % 3 ? 'MOVE_UP' : 'MOVE_DOWN'),
  mutes: () => MUTE,
  'mutes and hides': (n) => (n % 2 ? MUTE : HIDE),
  'mutes and unmutes': (n) => ['POST', MUTE[1], n % 2 === 0],
  'volume changes': (n) => ['POST', '/rest/audio/volume', n % 100],
};

async function flooded(name, speed) {
  const all = await started(60_000, speed);
  let count = 0;
  const send = () => (all.world.request(...FLOODS[name](count++)), setTimeout(send, 25));
  send();
  await all.pass(3000);
  return all;
}

describe.each([
  ['a quick device', { latencyMs: 10 }, 1000, 20],
  ['a slow device', SLOW, 5000, 950],
])('on %s', (_, speed, seenWithinMs, stopWithinMs) => {
  test.each(Object.keys(FLOODS))('the mute and a call show in a flood of %s', async (name) => {
    const { device, room, pass } = await flooded(name, speed);
    for (let round = 1; round <= 4; round += 1) {
      device.parties.push(`${round}@example.com`);
      const isSeen = () => room.parts.calls?.parties.length === round;
      expect(await pass(seenWithinMs, isSeen), 'a call').toBe(true);
      expect(await pass(3000 + 170 * round, () => !room.parts.audio), 'unknown').toBe(false);
    }
  });

  test.each(['stops', 'stops for made-up cameras', 'mutes', 'mutes and hides'])(
    `a press is stopped within ${stopWithinMs} ms in a flood of %s`,
    async (name) => {
      const { world, device, pass } = await flooded(name, speed);
      for (let round = 0; round < 8; round += 1) {
        const forMs = 2000 + 130 * round;
        world.act({ do: 'press', panel: 0, direction: 'MOVE_LEFT', forMs });
        await pass(forMs - 1);
        expect(device.moving).toBe('near/1');
        expect(await pass(stopWithinMs, () => !device.moving)).toBe(true);
        await pass(1000);
      }
    },
  );

  test.each(['stops', 'mutes', 'mutes and hides'])(
    'a dial leaves in a flood of %s',
    async (name) => {
      const { world, device, pass } = await flooded(name, speed);
      const address = 'lisbon@example.com';
      world.act({ do: 'dial', panel: 0, address });
      expect(await pass(2500, () => device.parties.length > 0)).toBe(true);
    },
  );
});

test.each(Object.keys(FLOODS))('background reads go on in a flood of %s', async (name) => {
  const { clock, pass, times } = await flooded(name, { latencyMs: 10 });
  await pass(20_000);
  const reads = times(/^GET \/rest\/system\/mode\/device/, 60_000);
  expect(Math.max(...gapsOf([60_000, ...reads, clock.now]))).toBeLessThan(10_000);
});

test('one key’s stops of a still camera reach the device 5 times a second at most', async () => {
  const { times } = await flooded('stops', {});
  expect(Math.min(...gapsOf(times(/moveStop/, 60_000)))).toBeGreaterThanOrEqual(200);
});

test('a stop that waits for its turn is sent, and another key’s does not wait', async () => {
  const { world, device, pass } = await flooded('stops', {});
  const stop = JSON.stringify({ action: 'moveStop', direction: 'MOVE_RIGHT' });
  for (const [key, withinMs] of [
    ['admin', 450],
    ['main-1', 10],
  ]) {
    device.cameras.moves.set('near/1', 'MOVE_RIGHT');
    await pass(100);
    void world.gateway.handle('POST', CAMERA, { authorization: `Bearer ${key}` }, stop);
    expect(await pass(withinMs, () => !device.moving), key).toBe(true);
  }
});
