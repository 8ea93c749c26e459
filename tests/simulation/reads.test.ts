import { expect, test } from 'vitest';
import { resetSteps } from '../../src/gateway/actions/reset.ts';
import { busiestSecond, gapsOf, SLOW, started } from './started.ts';

const READS = /^GET /;
const WITH_SSH = { ssh: 22 };
const AUDIO = /^GET \/rest\/audio$/;
const route = (path: string) => new RegExp(`^GET /rest/${path}($|\\?)`);
const faultsOf = ({ store }) => Object.entries(store.faults).filter(([, fault]) => fault);

test.each([10, 75])(
  'at %i ms each way, reads keep to 6 a second and to their schedule',
  async (latencyMs) => {
    const { times, room } = await started(150_000, { latencyMs });
    expect(busiestSecond(times(READS))).toBeLessThanOrEqual(6);
    expect(faultsOf(room)).toEqual([]);
    const longestGaps = {
      audio: 600,
      conferences: 600,
      'video/local/mute': 4000,
      'system/mode/device': 7000,
      'cameras/contentstatus': 8000,
      'system/mode': 9000,
      'cameras/near/presets/all': 14_000,
      'cameras/near/all': 20_000,
      'calendar/meetings': 25_000,
    };
    for (const [path, ms] of Object.entries(longestGaps)) {
      const gaps = gapsOf(times(route(path), 20_000));
      expect(gaps.length, path).toBeGreaterThan(3);
      expect(Math.max(...gaps), path).toBeLessThan(ms);
    }
  },
);

test.each([2544, 2597, 2650])(
  'at any phase (%i ms), only a read that was given up can come on top of the six',
  async (phaseMs) => {
    const { link, pass } = await started(20_000 + phaseMs);
    for (const ms of [300, 700, 1100, 1600]) {
      link.inject({ route: 'any', kind: 'delayRequest', ms }, 600);
      await pass(5000);
    }
    const answered = link.sent(READS).flatMap(({ ranAt, reply }) => (reply ? ranAt : []));
    expect(busiestSecond(answered)).toBeLessThanOrEqual(6);
  },
);

test('mute and calls are read every 500 ms from the first second on', async () => {
  const { times } = await started(15_000);
  for (const path of ['audio', 'conferences']) {
    expect(times(route(path))[0]).toBeLessThan(50);
    expect(Math.max(...gapsOf(times(route(path)))), path).toBeLessThanOrEqual(550);
  }
});

test('requests that are held up on their way do not crowd into one second at the device', async () => {
  // At some other phases a read is given up, which the test above covers.
  const { link, pass } = await started(20_130);
  for (const ms of [300, 700, 1100, 1600]) {
    link.inject({ route: 'any', kind: 'delayRequest', ms }, 600);
    await pass(5000);
  }
  expect(busiestSecond(link.sent(READS).flatMap(({ ranAt }) => ranAt ?? []))).toBeLessThanOrEqual(
    6,
  );
});

test('a flood of events adds at most 4 reads a second to the 6, and one event is read at once', async () => {
  const { world, device, room, pass, times } = await started(20_250, {}, WITH_SSH);
  await pass(2000);
  device.muted = true;
  expect(await pass(20, () => room.parts.audio.muted)).toBe(true);

  for (const line of ['mute near off', 'videomute near on']) {
    world.act({ do: 'forgeEvent', line, times: 1000 });
  }
  await pass(20_000);
  expect(busiestSecond(times(READS))).toBeLessThanOrEqual(10);
  expect(Math.max(...gapsOf(times(route('conferences'))))).toBeLessThan(2000);
  expect(room.parts).toMatchObject({ audio: { muted: true }, video: { hidden: false } });
});

test('of events that come in pairs, 19 in 20 are read within 100 ms', async () => {
  const { device, room, pass } = await started(70_000, {}, WITH_SSH);
  const waits = [];
  for (let round = 0; round < 40; round += 1) {
    for (const gapMs of [3000 + round * 25, 200]) {
      await pass(gapMs);
      device.muted = !device.muted;
      waits.push(!(await pass(100, () => room.parts.audio.muted === device.muted)));
    }
  }
  expect(waits.filter(Boolean).length).toBeLessThanOrEqual(4);
});

test.each(['volume 10', 'videomute near on', 'notification:callstatus:incoming:1'])(
  'a flood of "%s" does not starve the other reads',
  async (line) => {
    const { world, clock, room, pass, times } = await started(20_000, {}, WITH_SSH);
    const since = clock.now;
    world.act({ do: 'forgeEvent', line, times: 3000 });
    await pass(60_000);
    expect(faultsOf(room)).toEqual([]);
    expect(times(route('calendar/meetings'), since).length).toBeGreaterThanOrEqual(1);
    expect(Math.max(...gapsOf(times(AUDIO, since)))).toBeLessThan(1100);
  },
);

test('a call shows no later than by polling, even while other events use up their reads', async () => {
  const { world, clock, pass, times } = await started(20_000, {}, WITH_SSH);
  const since = clock.now;
  for (const line of ['volume 10', 'notification:callstatus:incoming:1']) {
    world.act({ do: 'forgeEvent', line, times: 1000 });
  }
  await pass(20_000);
  expect(times(route('conferences'), since).length).toBeGreaterThanOrEqual(36);
});

test('a device without the audio route is read by its parts, within the budget', async () => {
  const { link, device, room, pass, times } = await started(0);
  link.inject({ route: AUDIO, kind: 'status', status: 404 });
  device.muted = true;
  await pass(60_000);
  expect(room.parts).toMatchObject({
    audio: { muted: true, volume: 40 },
    video: { hidden: false },
  });
  expect(busiestSecond(times(READS))).toBeLessThanOrEqual(6);
});

test('a route that says 404 for a moment is soon back, and one that always does is asked once a minute', async () => {
  const { link, room, pass, times } = await started(0);
  link.inject({ route: route('cameras/near/all'), kind: 'status', status: 404 }, 2000);
  link.inject({ route: route('collaboration'), kind: 'status', status: 404 });
  await pass(12_000);
  expect(room.parts.cameras).toHaveLength(2);
  await pass(400_000);
  expect(faultsOf(room)).toEqual([['collaboration', 'unsupported']]);
  const gaps = gapsOf(times(route('collaboration'), 120_000));
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(60_000);
  expect(Math.max(...gaps)).toBeLessThan(65_000);
});

test('unwatched, there is one round in 30 s, and a new panel gets the rest back at once', async () => {
  const { world, clock, room, panel, pass, times } = await started(10_000);
  panel.die();
  await pass(40_000);
  const since = clock.now;
  await pass(120_000);
  expect(times(AUDIO, since)).toHaveLength(4);
  expect(times(READS, since).length).toBeLessThanOrEqual(4 * 17);
  expect(await pass(30_000, () => !room.parts.audio && !room.parts.video)).toBe(true);
  expect(faultsOf(room)).toEqual([]);

  const next = world.openPanel(0);
  await pass(1000, () => next.room);
  expect(next.room).toMatchObject({ audio: {}, calls: {}, video: {} });
});

test('a part that a rule follows is read with no panel open', async () => {
  const { room, pass, times } = await started();
  room.reader.watchAlways(['calls']);
  await pass(40_000);
  expect(Math.max(...gapsOf(times(route('conferences'))))).toBeLessThan(600);
  expect(times(AUDIO)).toHaveLength(2);
});

test.each([
  ['audio', 'audio'],
  ['calendar/meetings', 'meetings'],
])('a hanging %s route fails alone, watched or not', async (path, part) => {
  const { world, clock, link, room, pass, times } = await started();
  link.inject({ route: route(path), kind: 'loseReply' });
  await pass(300_000);
  world.openPanel(0);
  await pass(10_000);
  const since = clock.now;
  await pass(60_000);
  expect(world.gateway.logLines).toEqual([expect.stringContaining('Connected')]);
  expect(faultsOf(room)).toEqual([[part, 'failed']]);
  expect(Math.max(...gapsOf(times(route('conferences'), since)))).toBeLessThan(1200);
  expect(Math.max(...gapsOf(times(route('video/local/mute'), since)))).toBeLessThan(6000);
});

test('a silent device is down within 4 s and not within 2 s, and back within 5 s', async () => {
  const { link, room, pass } = await started(20_000);
  link.inject({ route: 'any', kind: 'loseRequest' });
  expect(await pass(2000, () => room.store.link !== 'online')).toBe(false);
  expect(await pass(2000, () => room.store.link === 'unreachable')).toBe(true);
  expect(room.parts).toMatchObject({ audio: null, video: null, calls: null, cameras: [{}, {}] });
  await pass(20_000);
  link.heal();
  expect(await pass(5000, () => room.store.link === 'online')).toBe(true);
});

test('a device that refuses connections is probed about once a second', async () => {
  const { link, room, pass } = await started(20_000);
  link.inject({ route: 'any', kind: 'unreachable' });
  await pass(5000);
  const before = room.reader.counts.failed;
  await pass(20_000);
  // Each probe reads audio and calls.
  expect((room.reader.counts.failed - before) / 2).toBeCloseTo(20, -0.5);
});

test('a device that takes 2 s a reply is asked less often, and its mute stays known', async () => {
  const { device, room, pass, times } = await started(10_000, { latencyMs: 1000 });
  device.muted = true;
  await pass(10_000);
  expect(await pass(100_000, () => room.parts.audio?.muted !== true)).toBe(false);
  expect(Math.min(...gapsOf(times(AUDIO, 10_000)))).toBeGreaterThanOrEqual(2300);
});

test('a device that takes 400 ms a request gets one at a time, and every part is read', async () => {
  const { link, room, pass } = await started(60_000, SLOW);
  expect(
    await pass(60_000, () => !room.parts.audio || !room.parts.calls || !room.parts.video),
  ).toBe(false);
  expect(
    Math.max(...link.exchanges.slice(20, -1).map((one) => one.endedAt - one.sentAt)),
  ).toBeLessThan(410);
  expect(room.parts).toMatchObject({
    cameras: [{}, {}],
    presets: [{}, {}, {}, {}],
    meetings: [],
    favourites: [],
  });
});

test('a write is read back at once, and by a read that began after it', async () => {
  const { world, link, room, pass } = await started(20_100);
  world.request('POST', '/rest/video/local/mute', { mute: true });
  expect(await pass(20, () => room.parts.video.hidden)).toBe(true);
  const [write] = link.sent(/^POST \/rest\/video/);
  expect(link.sent(/^GET \/rest\/video/).at(-1).sentAt).toBe(write.endedAt);
});

test.each([{ latencyMs: 10 }, { latencyMs: 75 }, { latencyMs: 200 }, SLOW])(
  'the check before a room reset fits in beside the polls at %j',
  async (speed) => {
    const { room, pass, times } = await started(60_000, speed);
    for (let count = 0; count < 8; count += 1) {
      const free = resetSteps({ store: room.store }).isFree();
      await pass(10_130);
      expect(await free).toBe(true);
    }
    expect(busiestSecond(times(READS))).toBeLessThanOrEqual(6);
  },
);

test.each([
  ['a call', 'system/mode/device', (device) => device.parties.push('a@example.com')],
  ['Device Mode', 'conferences', (device) => (device.deviceMode = true)],
])('the room is not free for a reset if %s starts while %s is slow', async (_, path, begin) => {
  const { link, device, room, pass } = await started();
  await pass(20_000);
  link.inject({ route: route(path), kind: 'delayReply', ms: 900 });
  const free = resetSteps({ store: room.store }).isFree();
  await pass(100);
  begin(device);
  await pass(10_000);
  expect(await free).toBe(false);
});
