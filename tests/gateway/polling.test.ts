import { expect, test } from 'vitest';
import { KNOWN, busiestSecond, running } from './running.ts';

test('20 panels with pictures cost the device at most 6 reads a second, 1 login and 6 connections', async () => {
  const site = await running({ pollMs: 500 });
  const picture = () => site.status('GET', '/rest/cameras/snapshot/near_image_1.jpg');
  for (let count = 0; count < 20; count += 1) site.watch();
  site.hold('MOVE_LEFT', { press: 'a' });
  const reads = () =>
    site.simulator.requests.filter(
      ({ path }) => !/^\/rest\/cameras\/near\/\d$/.test(path) && !path.includes('snapshot'),
    );
  while (reads().length < 40) {
    expect(new Set(await Promise.all(Array.from({ length: 20 }, picture)))).toEqual(new Set([200]));
    await new Promise((resolve) => setTimeout(resolve, 250));
  }
  expect(busiestSecond(reads().map(({ at }) => at))).toBeLessThanOrEqual(6);
  expect(site.device().logins).toBe(1);
  expect(site.device().peakSockets).toBeLessThanOrEqual(6);
});

test('a long poll waits for a change, and answers with the same version if there is none', async () => {
  const site = await running();
  await site.sees({
    shares: [],
    apps: KNOWN,
    calendar: KNOWN,
    mode: KNOWN,
    system: KNOWN,
    collaboration: KNOWN,
    meetings: expect.any(Array),
  });
  await expect
    .poll(async () => {
      const { version, now } = await site.state();
      const next = await site.json('GET', `/state?after=${version}`);
      return next.version === version && next.now - now >= 1900;
    })
    .toBe(true);
  const next = site.json('GET', `/state?after=${(await site.state()).version}`);
  site.simulator.world.remote({ volume: 8 });
  expect((await next).audio.volume).toBe(8);
  expect(await site.status('GET', '/state?after=x')).toBe(400);
});

test('an open panel follows calendar, cameras, presets, modes, sharing and the far end', async () => {
  const site = await running();
  const { world, faults } = site.simulator;
  await site.sees({ meetings: expect.any(Array), presets: expect.any(Array), shares: [] });
  world.setMeetings([
    { subject: 'New', startTime: Math.floor(site.device().time / 1000), duration: 600 },
  ]);
  world.connectCamera(2, false);
  faults.add({ path: '/rest/cameras/near/presets/all', kind: 'reply', body: [{ index: 1 }] });
  world.shareContent('HDMI');
  world.startCollaboration();
  await site.ask('POST', '/rest/conferences', { address: 'a@example.com' });
  await site.sees({
    ...{ meetings: [{ title: 'New' }], cameras: [{ index: 1 }], presets: [{ index: 1 }] },
    ...{ shares: ['HDMI'], collaboration: { active: true }, quality: 'good', farCameras: [{}] },
  });
  world.farEndHangsUp();
  world.setDeviceMode(true);
  await site.sees({
    deviceMode: { on: true },
    mode: { deviceMode: true },
    quality: null,
    farCameras: null,
  });
});

test('a read that began before a write never undoes it', async () => {
  const site = await running();
  const { world, faults, requests } = site.simulator;
  world.remote({ muted: true, volume: 10 });
  await site.sees({ audio: { muted: true, volume: 10 } });
  let held = false;
  faults.add({ path: '/rest/audio', kind: 'delayReply', ms: 250, when: () => (held = true) });
  await expect.poll(() => held, { interval: 2 }).toBe(true);
  await Promise.all([
    site.ask('POST', '/rest/audio/muted', false),
    site.ask('POST', '/rest/audio/volume', 60),
  ]);
  const states = site.watch();
  const from = requests.length;
  await expect
    .poll(() => requests.slice(from).filter(({ path }) => path === '/rest/audio').length)
    .toBeGreaterThan(2);
  expect(new Set(states.map(({ audio }) => `${audio.muted} ${audio.volume}`))).toEqual(
    new Set(['false 60']),
  );
});

test('"muted" ends as an unmute leaves, and does not begin with a mute that failed', async () => {
  const site = await running();
  const { world, faults } = site.simulator;
  world.remote({ muted: true });
  await site.sees({ audio: { muted: true } });
  const lift = faults.add({ path: /^\/rest\/audio/, kind: 'delayReply', ms: 20_000 });
  const unmuted = site.ask('POST', '/rest/audio/muted', false);
  await expect.poll(() => site.device().muted).toBe(false);
  expect((await site.state()).audio?.muted).not.toBe(true);
  lift();
  await unmuted;

  const states = site.watch();
  for (const fault of [{ kind: 'null' }, { kind: 'status', status: 500 }, { kind: 'reset' }]) {
    faults.add({ method: 'POST', path: '/rest/audio/muted', times: 1, ...fault });
    await site.ask('POST', '/rest/audio/muted', true);
  }
  world.remote({ volume: 3 });
  await expect.poll(() => states.at(-1)?.audio?.volume).toBe(3);
  expect(states.filter(({ audio }) => audio?.muted)).toEqual([]);
});
