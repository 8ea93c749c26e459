import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { resetSteps } from '../../src/gateway/actions/reset.ts';
import { hurry, running, skipAhead } from './running.ts';

const scene = { id: 'a', name: 'Lecture', preset: 2, volume: 33, muted: false, videoHidden: true };
const MINUTES = 7;

async function withReset() {
  const site = await running();
  const room = site.gateway.rooms.get('main');
  const options = { reset: { sceneId: 'a', minutes: MINUTES } };
  await room.save((data) => ({ ...data, scenes: [scene], options }));
  return { site, steps: resetSteps({ store: room.store }) };
}

test('the volume limit turns the room down, and holds for every key and scene', async () => {
  const { site } = await withReset();
  await site.ask('PUT', '/options', { volumeLimit: 20 }, site.adminKey);
  expect(site.device().volume).toBe(20);
  await site.ask('POST', '/rest/audio/volume', 100, await site.guestKey());
  await site.ask('POST', '/scenes/a/run');
  expect(site.writes('/rest/audio/volume').map(({ body }) => body)).toEqual([20, 20, 20]);
});

test('a scene keeps the room as it was, and names the step that fails', async () => {
  const site = await running();
  site.simulator.world.remote({ muted: true, volume: 12 });
  await site.sees({ audio: { muted: true, volume: 12 } });
  await site.ask('POST', '/scenes', { name: ' Quiet ', preset: 1 });
  const [saved] = (await site.state()).scenes;
  expect(saved).toMatchObject({
    name: 'Quiet',
    preset: 1,
    volume: 12,
    muted: true,
    videoHidden: false,
  });

  site.simulator.world.remote({ muted: false, volume: 70, videoHidden: true });
  site.simulator.faults.add({
    method: 'POST',
    path: '/rest/audio/volume',
    kind: 'status',
    status: 500,
  });
  expect(await site.json('POST', `/scenes/${saved.id}/run`)).toEqual({
    failed: ['volume'],
    skipped: [],
  });
  expect(site.device()).toMatchObject({ muted: true, volume: 70, videoHidden: false });
  await site.sees({ activePreset: 1 });
});

test('preset names outlive the gateway, and go with their preset', async () => {
  const site = await running();
  await site.ask('PUT', '/presets/1/name', { name: '<b>Tisch</b> 🎥' });
  await site.gateway.close();
  await site.reopen();
  await site.sees({ device: 'online', presetNames: { 1: '<b>Tisch</b> 🎥' } });
  await site.ask('POST', '/rest/cameras/near/presets/1', { action: 'clear' });
  expect((await site.state()).presetNames).toEqual({});
});

test('a room reset plays its scene and ends guests, but never unmutes', async () => {
  const { site } = await withReset();
  const guest = await site.guestKey();
  site.simulator.world.remote({ muted: true });
  hurry(MINUTES * 60_000);
  await site.ask('POST', '/touch');
  await expect.poll(() => site.logs.join()).toContain('Room reset');
  expect(site.device()).toMatchObject({ muted: true, volume: 33, videoHidden: true });
  expect(site.writes('/rest/audio/muted')).toEqual([]);
  expect(await site.status('GET', '/state', undefined, guest)).toBe(401);
  expect(await site.status('DELETE', '/scenes/a')).toBe(403);
});

test.each([
  ['a call', (world) => world.ring()],
  ['Device Mode', (world) => world.setDeviceMode(true)],
  ['a Teams meeting', (world) => world.setProvider('teams', true)],
])('the room is not free for a reset during %s', async (_, begin) => {
  const { site, steps } = await withReset();
  expect(await steps.isFree()).toBe(true);
  begin(site.simulator.world);
  expect(await steps.isFree()).toBe(false);
});

test('a room reset never shows video', async () => {
  const { site } = await withReset();
  const room = site.gateway.rooms.get('main');
  await room.save((data) => ({ ...data, scenes: [{ ...scene, videoHidden: false }] }));
  site.simulator.world.remote({ videoHidden: true });
  hurry(MINUTES * 60_000);
  await site.ask('POST', '/touch');
  await expect.poll(() => site.logs.join()).toContain('Room reset');
  expect(site.device()).toMatchObject({ volume: 33, videoHidden: true });
  expect(site.writes('/rest/video/local/mute')).toEqual([]);
});

test('a reboot that never left the gateway says so, and one that left does not', async () => {
  const site = await running();
  const reboot = () =>
    site.json('POST', '/rest/system/reboot', { action: 'reboot' }, site.adminKey);
  site.simulator.faults.add({ method: 'POST', path: '/rest/system/reboot', kind: 'reset' });
  expect(await reboot()).toEqual(expect.not.objectContaining({ notSent: true }));
  await site.simulator.world.unplug();
  await expect.poll(reboot).toMatchObject({ status: 502, code: 'deviceDown', notSent: true });
  await site.sees({ device: 'unreachable' });
  expect(await reboot()).toMatchObject({ status: 502, code: 'deviceDown', notSent: true });
});

test('a test tone stops by itself although the first stop is lost, and at shutdown', async () => {
  const site = await running();
  const play = () =>
    site.ask(
      'POST',
      '/rest/audio',
      { action: 'playTestTone', speaker: 'SPEAKER_LEFT' },
      site.adminKey,
    );
  await play();
  expect(site.device().testTone).toBe('SPEAKER_LEFT');
  site.simulator.faults.add({ method: 'POST', path: '/rest/audio', kind: 'reset', times: 1 });
  await expect.poll(() => site.device().testTone, { timeout: 15_000 }).toBeNull();
  await play();
  await site.gateway.close();
  expect(site.device().testTone).toBeNull();
});

test('a test tone that was stopped by hand is not stopped again', async () => {
  const site = await running();
  for (const action of ['playTestTone', 'stopPlayingTestTone']) {
    await site.ask('POST', '/rest/audio', { action, speaker: 'SPEAKER_LEFT' }, site.adminKey);
  }
  await site.gateway.close();
  expect(site.writes('/rest/audio')).toHaveLength(2);
});

test('a new contact that is a favourite reaches the state at once', async () => {
  const site = await running({ pollMs: 500 });
  const names = async () => (await site.state()).favourites?.map(({ name }) => name);
  await expect.poll(names).toContain('Lisbon office');
  const contact = { type: 'SINGLE', displayName: 'Oslo office', favorite: true };
  await site.ask('POST', '/rest/directory/local/entries', contact, site.adminKey);
  await expect.poll(names).toContain('Oslo office');
});

test('the room’s PIN gives a link to the content that needs no key and soon ends', async () => {
  const site = await running();
  expect((await site.json('POST', '/content-links', { pin: '0123' })).code).toBe('noContent');
  site.simulator.world.startCollaboration();
  expect((await site.json('POST', '/content-links', { pin: '9' })).code).toBe('wrongPin');
  expect(site.device().logins).toBe(1);
  const { url } = await site.json('POST', '/content-links', { pin: '0123' });
  expect(url).toMatch(/^content\/[\w-]{32}$/);
  expect((await fetch(site.url + url, { method: 'HEAD' })).status).toBe(200);
  const zip = await (await fetch(site.url + url)).arrayBuffer();
  expect(Object.keys(unzipSync(new Uint8Array(zip)))).toContain('slide-1.jpg');
  skipAhead(5 * 60_000);
  expect((await fetch(site.url + url)).status).toBe(404);
});

test('guesses at the room’s PIN are slowed on every route that takes it', async () => {
  const site = await running();
  for (let count = 0; count < 5; count += 1) {
    expect(await site.status('GET', `/rest/collaboration/content/all?pin=${count}`)).toBe(502);
  }
  expect(await site.status('POST', '/content-links', { pin: '0123' })).toBe(429);
});
