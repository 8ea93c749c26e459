import { expect, test } from 'vitest';
import { SLOW, started } from './started.ts';

const MUTE = ['POST', '/rest/audio/muted', true] as const;
const UNMUTE = ['POST', '/rest/audio/muted', false] as const;
const HIDE = ['POST', '/rest/video/local/mute', { mute: true }] as const;
const SNAPSHOT = ['GET', '/rest/cameras/snapshot/near_image_1.jpg'] as const;
const problemOf = ({ reply }) => JSON.parse(reply.body);

test.each([
  ['dials', /^POST \/rest\/conferences/, (n) => ['POST', '/rest/conferences', { address: `${n}` }]],
  ['reads', /^GET/, () => ['GET', '/rest/system/status']],
  ['volume changes', /volume/, (n) => ['POST', '/rest/audio/volume', n]],
  ['unmutes', /muted false/, () => UNMUTE],
  ['showings of video', /"mute":false/, () => ['POST', HIDE[1], { mute: false }]],
])(
  'a mute and a hide reach the device within 500 ms although %s hang',
  async (_, route, request) => {
    const { world, device, link, pass } = await started(20_000);
    link.inject({ route, kind: 'loseRequest' });
    for (let count = 0; count < 8; count += 1) world.request(...request(count));
    await pass(20);
    world.request(...MUTE);
    world.request(...HIDE);
    expect(await pass(500, () => device.muted && device.hidden)).toBe(true);
  },
);

test('a mute reaches the device within 500 ms although the mutes before it hang', async () => {
  const { world, device, link, pass } = await started(20_000);
  link.inject({ route: /^POST/, kind: 'loseRequest' });
  for (let count = 0; count < 8; count += 1) {
    world.request(...(count % 2 ? MUTE : HIDE));
    world.request('POST', '/rest/conferences', { address: `${count}` });
    await pass(300);
  }
  link.heal();
  world.request(...MUTE);
  expect(await pass(500, () => device.muted)).toBe(true);
});

test('on a device that takes 400 ms a request, a mute waits for one read at most', async () => {
  const { world, device, pass } = await started(20_000, SLOW);
  for (let round = 0; round < 30; round += 1) {
    device.muted = false;
    world.request(...MUTE);
    expect(await pass(500, () => device.muted)).toBe(true);
    await pass(3000 + 41 * round);
  }
});

test('a second mute is sent too, since the remote control may have undone the first', async () => {
  const { world, device, link, pass } = await started(20_000);
  link.inject({ route: 'mute', kind: 'delayReply', ms: 1000 });
  world.request(...MUTE);
  await pass(100);
  device.muted = false;
  const second = world.request(...MUTE);
  await pass(3000);
  expect([second.reply.status, device.muted]).toEqual([200, true]);
});

test('mutes that wait together go as one, and drop an unmute that has not left', async () => {
  const { world, device, link, pass } = await started(20_000);
  link.inject({ route: 'mute', kind: 'delayReply', ms: 200 });
  const [, unmute, ...mutes] = [MUTE, UNMUTE, MUTE, MUTE, MUTE].map((each) => {
    const sent = {};
    setTimeout(() => Object.assign(sent, { request: world.request(...each) }), 1);
    return sent;
  });
  await pass(3000);
  expect(link.sent(/^POST \/rest\/audio/).map(({ line }) => line.split(' ')[2])).toEqual([
    'true',
    'true',
  ]);
  expect(problemOf(unmute.request)).toMatchObject({ code: 'tooLate', notSent: true });
  expect(mutes.map(({ request }) => request.reply.status)).toEqual([200, 200, 200]);
  expect(device.muted).toBe(true);
});

test.each([
  ['muted', 'readAudio', 5000],
  ['hidden', 'readVideo', 10_000],
])(
  'however late replies come, "%s" is gone in time, and stays gone',
  async (what, route, withinMs) => {
    const { device, link, panel, pass } = await started(5000);
    for (const ms of [0, 1000, 2000, 2700, 3500, 4300, 60_000]) {
      for (let phaseMs = 0; phaseMs < 4000; phaseMs += 900) {
        link.heal();
        device[what] = true;
        expect(await pass(15_000, () => panel.shown[what] === 'on')).toBe(true);
        link.inject({ route, kind: 'delayReply', ms });
        await pass(phaseMs);
        device[what] = false;
        await pass(withinMs);
        expect(await pass(6000, () => panel.shown[what] === 'on')).toBe(false);
      }
    }
  },
);

test('there is no picture after a hide whose read-back fails, nor from one that was on its way', async () => {
  const { world, link, pass } = await started(20_000);
  link.inject({ route: 'picture', kind: 'delayReply', ms: 300 });
  const early = world.request(...SNAPSHOT);
  await pass(100);
  link.inject({ route: 'readVideo', kind: 'status', status: 500 });
  world.request(...HIDE);
  await pass(8000);
  const late = world.request(...SNAPSHOT);
  await pass(8000);
  expect([early.reply.status, late.reply.status]).toEqual([504, 504]);
  expect(link.sent(/snapshot/)).toHaveLength(1);
});

test('a new volume limit binds at once with no panel open, even if the volume is unknown', async () => {
  const { world, device, link, pass } = await started();
  await pass(10_000);
  device.volume = 90;
  world.request('PUT', '/options', { volumeLimit: 60 });
  expect(await pass(100, () => device.volume === 60)).toBe(true);

  world.request('PUT', '/options', { volumeLimit: 70 });
  expect(await pass(2000, () => device.volume !== 60)).toBe(false);

  link.inject({ route: 'readAudio', kind: 'status', status: 500 });
  world.request('PUT', '/options', { volumeLimit: 30 });
  expect(await pass(100, () => device.volume === 30)).toBe(true);
});

test('a dial that the device never answers is reported within 5 s, as one that may have run', async () => {
  const { world, link, panel, pass } = await started(20_000);
  link.inject({ route: 'dial', kind: 'loseRequest' });
  let isReported = false;
  panel.calls.on('unanswered', () => (isReported = true));
  world.act({ do: 'dial', panel: 0 });
  const script = world.request('POST', '/rest/conferences', { address: 'a@example.com' });
  expect(await pass(5000, () => isReported && script.reply)).toBeTruthy();
  expect(problemOf(script).code).toBe('deviceSilent');
  expect(problemOf(script).notSent).toBeUndefined();
});

test('a command that finds no free connection for 2.5 s is dropped, and never runs late', async () => {
  const { world, device, link, pass } = await started(20_000);
  link.inject({ route: 'dial', kind: 'loseReply' }, 100);
  const dials = ['a', 'b', 'c', 'd'].map((address) =>
    world.request('POST', '/rest/conferences', { address }),
  );
  await pass(20_000);
  expect(device.parties).toEqual(['a', 'b', 'c']);
  expect(problemOf(dials[3]).notSent).toBe(true);
  expect(dials[3].reply.at - dials[3].at).toBe(2500);
});
