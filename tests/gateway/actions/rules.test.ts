import { expect, test } from 'vitest';
import { hurry, running } from '../running.ts';
import { control, httpServer, saveScene } from './servers.ts';

const EVENTS =
  'callStarted callEnded ringing sharingStarted sharingEnded muted unmuted laptopStarted laptopEnded asleep awake roomReset problemReported';

/** A room with a rule for every event, and no panel open once it has started. */
async function withRules(steps = {}) {
  const endpoint = await httpServer();
  const events = EVENTS.split(' ');
  const site = await running({
    room: {
      controls: events.map((id) => control(id, ...(steps[id] ?? []), endpoint.step(`/${id}`))),
      rules: events.map((when) => ({ when, run: when })),
    },
  });
  await site.sees({ content: { sharing: false }, apps: expect.any(Array) });
  const expected = [];
  /** Waits until exactly these events have fired since the last call. */
  const fires = async (...more) => {
    expected.push(...more.map((event) => `/${event}`));
    await expect.poll(endpoint.paths).toEqual(expected);
  };
  return Object.assign(site, { fires });
}

test('each change fires its rule once', async () => {
  const site = await withRules();
  const { world } = site.simulator;
  world.ring();
  await site.fires('ringing');
  world.farEndHangsUp();
  world.shareContent('HDMI');
  await site.fires('sharingStarted');
  world.shareContent(null);
  await site.fires('sharingEnded');
  world.setDeviceMode(true);
  await site.fires('laptopStarted');
  world.setDeviceMode(false);
  await site.fires('laptopEnded');
  world.remote({ asleep: true });
  await site.fires('asleep');
  world.remote({ asleep: false });
  await site.fires('awake');
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  await site.fires('callStarted');
  world.remote({ muted: true });
  await site.fires('muted');
  await site.ask('POST', '/rest/audio/muted', false);
  await site.fires('unmuted');
  await site.ask('POST', '/rest/audio/muted', true);
  await site.fires('muted');
  await site.ask('POST', '/problems', { kind: 'sound' });
  await site.fires('problemReported');
  world.farEndHangsUp();
  await site.fires('callEnded');
});

test('nothing fires at start, on reconnecting, or for a part that was unknown', async () => {
  const site = await withRules();
  const { world, faults } = site.simulator;
  await site.gateway.close();
  world.remote({ muted: true });
  world.shareContent('HDMI');
  await site.reopen();
  await site.sees({ audio: { muted: true }, content: { sharing: true } });

  await world.unplug();
  await site.sees({ device: 'unreachable' });
  world.remote({ muted: false });
  world.shareContent(null);
  await world.plugIn();
  await site.sees({ audio: { muted: false }, content: { sharing: false } });

  const mend = faults.add({ path: '/rest/audio', kind: 'status', status: 500 });
  await site.sees({ audio: null });
  world.remote({ muted: true });
  mend();
  await site.sees({ audio: { muted: true } });

  world.ring();
  await site.fires('ringing');
});

test('the first change after a reconnection fires, though nothing else has changed', async () => {
  const site = await withRules();
  const { world } = site.simulator;
  const { store } = site.gateway.rooms.get('main');
  await world.unplug();
  await site.sees({ device: 'unreachable' });
  expect(store.known('content', Infinity)).toBeNull();
  await world.plugIn();
  await expect.poll(() => store.known('content', Infinity)).toEqual({ sharing: false });
  world.shareContent('HDMI');
  await site.fires('sharingStarted');
});

test('an unmute that the device refuses fires nothing', async () => {
  const site = await withRules();
  site.simulator.world.remote({ muted: true });
  await site.fires('muted');
  site.simulator.world.lockMute(true);
  expect(await site.status('POST', '/rest/audio/muted', false)).toBe(502);
  await site.sees({ audio: { muted: true, muteLocked: true } });
  site.simulator.world.ring();
  await site.fires('ringing');
});

test("a rule's scene never unmutes or shows video, so it cannot loop", async () => {
  const site = await withRules({ muted: [{ kind: 'scene', name: 'Open' }] });
  await saveScene(site, { name: 'Open', muted: false, videoHidden: false, volume: 21 });
  site.simulator.world.remote({ muted: true, videoHidden: true });
  await site.fires('muted');
  expect(site.device()).toMatchObject({ muted: true, videoHidden: true, volume: 21 });
  expect(site.writes(/muted|video/)).toEqual([]);
});

test('rules work when no panel has been open for a while', async () => {
  const site = await withRules();
  const { reader } = site.gateway.rooms.get('main');
  await expect.poll(() => reader.isWatched()).toBe(false);
  site.simulator.world.remote({ muted: true });
  await site.fires('muted');
  site.simulator.world.shareContent('HDMI');
  await site.fires('sharingStarted');
  expect([reader.isWatched(), reader.isWatched('presets')]).toEqual([false, false]);
});

test('a room reset fires its rule once', async () => {
  const site = await withRules({ roomReset: [{ kind: 'scene', name: 'Plain' }] });
  await saveScene(site, { name: 'Plain', volume: 30 });
  await site.ask('PUT', '/options', { reset: { sceneId: 'a', minutes: 7 } }, site.adminKey);
  hurry(7 * 60_000);
  await site.ask('POST', '/touch');
  await site.fires('roomReset');
  site.simulator.world.shareContent('HDMI');
  await site.fires('sharingStarted');
});
