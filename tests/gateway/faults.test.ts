import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RoomLocks } from '../../src/gateway/storage/roomLocks.ts';
import { KNOWN, running } from './running.ts';

const dial = (site) => site.status('POST', '/rest/conferences', { address: 'a@example.com' });

/** The gateway follows the device again, with one login and a still camera. */
async function recovers(site) {
  site.simulator.world.remote({ volume: 71 });
  await site.sees({ device: 'online', audio: { volume: 71 }, calls: KNOWN, video: KNOWN });
  await expect.poll(site.moving).toBeNull();
  expect(site.device().sessions).toBe(1);
}

test.each([
  ['an expired login', (world) => world.expireSessions()],
  ['a rotated token', (world) => world.rotateXsrf({ revoke: true })],
])('%s goes unnoticed, and a call is placed once', async (_, strike) => {
  const site = await running();
  const states = site.watch();
  await site.move('moveStart', 'MOVE_LEFT');
  strike(site.simulator.world);
  expect(await dial(site)).toBeLessThan(300);
  await recovers(site);
  expect(site.device().connections).toHaveLength(1);
  expect(states.filter(({ device }) => device !== 'online')).toEqual([]);
});

test.each([
  ['unreachable', (world) => world.unplug(), (world) => world.plugIn()],
  [
    'sessionsFull',
    (world) => (world.fillSessions(true), world.expireSessions()),
    (world) => world.fillSessions(false),
  ],
])(
  'a device that is %s is shown so, is sent nothing later, and comes back alone',
  async (device, strike, end) => {
    const site = await running();
    site.simulator.world.remote({ muted: true });
    await site.move('moveStart', 'MOVE_LEFT');
    await strike(site.simulator.world);
    await site.sees({ device, audio: null, calls: null });
    expect([await dial(site), (await site.move('moveStart', 'MOVE_UP')).status]).toEqual([
      502, 502,
    ]);
    await end(site.simulator.world);
    await recovers(site);
    expect(site.writes('/rest/conferences')).toEqual([]);
    expect(site.moves()).not.toContain('moveStart MOVE_UP');
  },
);

test('an expired login is renewed although the route that checks it answers null', async () => {
  const site = await running();
  site.simulator.faults.add({ path: '/rest/audio/muted', kind: 'null' });
  site.simulator.world.expireSessions();
  await recovers(site);
});

test('a reboot is shown, and passes alone', async () => {
  const site = await running({ simulator: { rebootMs: 3500 } });
  expect(
    await site.status('POST', '/rest/system/reboot', { action: 'reboot' }, site.adminKey),
  ).toBeLessThan(300);
  await site.sees({ device: 'unreachable' });
  await recovers(site);
  expect(site.device().reboots).toBe(1);
});

test.each([
  ['lockedOut', (world) => world.lockOut(true)],
  ['passwordRejected', (world) => world.setPassword('another')],
])('after %s the gateway does not keep trying', async (device, strike) => {
  const site = await running();
  strike(site.simulator.world);
  site.simulator.world.expireSessions();
  await site.sees({ device, audio: null });
  const { counts } = site.gateway.rooms.get('main').reader;
  const failed = counts.failed;
  await expect.poll(() => counts.failed).toBeGreaterThan(failed + 3);
  expect(site.writes('/rest/session')).toHaveLength(2);
});

test('a changed certificate is sent nothing', async () => {
  const site = await running();
  await site.simulator.world.changeCertificate();
  await site.sees({ device: 'certificateChanged', audio: null });
  const count = site.simulator.requests.length;
  expect(await dial(site)).toBe(502);
  await site.gateway.close();
  expect(site.simulator.requests).toHaveLength(count);
});

test.each([
  { kind: 'status', status: 403 },
  { kind: 'status', status: 500 },
  { kind: 'null' },
  { kind: 'html' },
  { kind: 'halfBody' },
  { kind: 'reset' },
  { kind: 'hang' },
])('%j on the audio route makes the mute unknown, and nothing else', async (fault) => {
  const site = await running();
  site.simulator.world.remote({ muted: true });
  await site.sees({ audio: { muted: true } });
  const states = site.watch();
  const lift = site.simulator.faults.add({ path: '/rest/audio', ...fault });
  site.simulator.world.remote({ muted: false, videoHidden: true });
  site.simulator.world.ring();
  await site.sees({
    audio: null,
    faults: { audio: expect.any(String) },
    video: { hidden: true },
    calls: { parties: [{}] },
  });
  lift();
  await recovers(site);
  expect(states.filter(({ device }) => device !== 'online')).toEqual([]);
  expect(site.device().logins).toBe(1);
});

test.each([
  [{ kind: 'status', status: 500 }, 0],
  [{ kind: 'html' }, 0],
  [{ kind: 'reset' }, 0],
  [{ kind: 'halfBody' }, 1],
])('a call that meets %j fails, and is not placed again', async (fault, placed) => {
  const site = await running();
  site.simulator.faults.add({ method: 'POST', path: '/rest/conferences', times: 1, ...fault });
  expect(await dial(site)).toBe(502);
  await recovers(site);
  expect([site.writes('/rest/conferences').length, site.device().connections.length]).toEqual([
    1,
    placed,
  ]);
});

test('a write that waits too long for a handshake is dropped, not run late', async () => {
  const site = await running({ pollMs: 2000 });
  const relay = await site.relay();
  relay.freeze();
  relay.cut();
  await sleep(50);
  const dialled = dial(site);
  await sleep(3000);
  relay.thaw();
  expect(await dialled).toBeGreaterThan(500);
  await recovers(site);
  expect(site.writes('/rest/conferences')).toEqual([]);
});

test('a write that waits too long for a login is dropped, not run late', async () => {
  const site = await running();
  site.simulator.faults.add({
    path: '/rest/session',
    kind: 'delayReply',
    ms: 3200,
    times: 1,
  });
  site.simulator.world.expireSessions();
  expect(await dial(site)).toBe(504);
  await recovers(site);
  expect(site.device().connections).toEqual([]);
});

test('a write that is stuck in a dead link is taken back when its time is up', async () => {
  const site = await running({ pollMs: 2000 });
  const relay = await site.relay();
  relay.freeze();
  expect(await site.status('POST', '/rest/audio/volume', 99)).toBe(504);
  await site.sees({ device: 'unreachable', audio: null });
  await expect.poll(relay.resets).toBeGreaterThan(0);
  relay.thaw();
  await recovers(site);
  expect(site.writes('/rest/audio/volume')).toEqual([]);
});

test('with 2 s of latency the room stays usable, and each command runs once', async () => {
  const site = await running({ pollMs: 500 });
  const states = site.watch();
  site.simulator.world.setLatency(2000);
  const moved = site.move('moveStart', 'MOVE_LEFT', { press: 'a' });
  expect(await site.status('POST', '/rest/audio/muted', true)).toBeLessThan(300);
  await site.sees({ audio: { muted: true } });
  await moved;
  await expect.poll(site.moving).toBeNull();
  site.simulator.world.setLatency(0);
  await recovers(site);
  expect(site.writes('/rest/audio/muted')).toHaveLength(1);
  expect(states.filter(({ device }) => device !== 'online')).toEqual([]);
});

test('a link whose handshakes take 2 s as well comes back, and its camera stops', async () => {
  const site = await running({ pollMs: 500 });
  const relay = await site.relay();
  await site.move('moveStart', 'MOVE_LEFT');
  relay.setLatency(2000);
  relay.cut();
  site.simulator.world.remote({ volume: 71 });
  await expect.poll(site.moving, { timeout: 20_000 }).toBeNull();
  await expect
    .poll(site.state, { timeout: 20_000 })
    .toMatchObject({ device: 'online', audio: { volume: 71 } });
  relay.setLatency(0);
});

test('a room that is dead delays no other, at start or on a reload', async () => {
  const site = await running();
  const relay = await site.relay();
  await site.move('moveStart', 'MOVE_LEFT');
  relay.freeze();
  let reloaded = false;
  const dead = { ...site.config, device: relay.address, name: 'Dead' };
  const reloading = site.gateway
    .reload([dead, { ...site.config, id: 'lab' }])
    .then(() => (reloaded = true));
  await expect.poll(() => site.raw('GET', '/api/rooms/lab/rest/audio')).toBe(200);
  expect(reloaded).toBe(false);
  relay.thaw();
  await reloading;
  expect(site.moving()).toBeNull();
});

test('a gateway that is still starting never says that its room does not exist', async () => {
  const site = await running();
  await site.gateway.close();
  let reply;
  // The locks are taken after the port has opened. This stands for a slow disk.
  const take = vi.spyOn(RoomLocks.prototype, 'take').mockImplementationOnce(async () => {
    reply = site.ask('GET', '/state');
    await Promise.race([reply, sleep(300)]);
  });
  onTestFinished(() => take.mockRestore());
  await site.reopen();
  expect((await reply).status).toBe(200);
});
