import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { CAMERA, running } from './running.ts';

const ALIAS = '/rest/cameras/near/selectedpeople';
const only = (action) => ({
  method: 'POST',
  path: CAMERA,
  when: ({ body }) => body.action === action,
});

test('renewals keep the camera moving without reaching the device, and silence stops it', async () => {
  const site = await running();
  const letGo = site.hold('MOVE_LEFT', { press: 'a' });
  await expect.poll(site.moving).toBe('MOVE_LEFT');
  await sleep(1125);
  expect(site.moves()).toEqual(['moveStart MOVE_LEFT']);
  letGo();
  await expect.poll(site.moving).toBeNull();
  expect(site.moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT']);
  expect((await site.move('moveStart', 'MOVE_LEFT', { press: 'a' })).status).toBe(409);
});

test('a late renewal cannot undo a stop, nor can a start that its stop overtook', async () => {
  const site = await running();
  await site.move('moveStart', 'MOVE_UP', { press: 'a' });
  await site.move('moveStop', 'MOVE_UP', { press: 'a' });
  await site.move('moveStop', 'MOVE_UP', { press: 'b' });
  for (const press of ['a', 'b'])
    expect((await site.move('moveStart', 'MOVE_UP', { press })).status).toBe(409);
  expect(site.moving()).toBeNull();
});

test('a script’s commands arrive in order, and its newest wins', async () => {
  const site = await running();
  for (const direction of ['MOVE_LEFT', 'MOVE_UP', 'MOVE_LEFT'])
    await site.move('moveStart', direction);
  await site.move('moveStop', undefined);
  expect(site.moves()).toEqual(
    ['LEFT', 'UP', 'LEFT'].flatMap((way) => [`moveStart MOVE_${way}`, `moveStop MOVE_${way}`]),
  );
});

test.each([
  ['is answered slowly', 'delayReply', 400],
  ['is answered after the gateway gave up', 'delayReply', 20_000],
  ['runs only after the first stop', 'delayRun', 1800],
])('a quick tap ends still when its start %s', async (_, kind, ms) => {
  const site = await running();
  site.simulator.faults.add({ ...only('moveStart'), kind, ms });
  const started = site.move('moveStart', 'MOVE_RIGHT', { press: 'a' });
  await expect.poll(site.moves).toHaveLength(1);
  await Promise.all([started, site.move('moveStop', 'MOVE_RIGHT', { press: 'a' })]);
  await expect.poll(() => site.device().cameras[0].pan).toBeGreaterThan(0);
  if (kind === 'delayRun') await expect.poll(() => site.writes(CAMERA)[0].status).toBeDefined();
  await expect.poll(site.moving).toBeNull();
  expect(site.moves().filter((move) => move.includes('Start'))).toHaveLength(1);
});

test.each([
  { kind: 'status', status: 500 },
  { kind: 'status', status: 403 },
  { kind: 'status', status: 404 },
  { kind: 'status', status: 400 },
  { kind: 'reply', body: { success: false } },
  { kind: 'null' },
  { kind: 'html' },
  { kind: 'reset' },
  { kind: 'hang', times: 1 },
])('a stop that meets %j is repeated until it is acknowledged', async (fault) => {
  const site = await running();
  site.simulator.faults.add({ ...only('moveStop'), times: 3, ...fault });
  await site.move('moveStart', 'MOVE_LEFT');
  await site.move('moveStop', 'MOVE_LEFT');
  await expect.poll(site.moving).toBeNull();
  expect(site.moves().length).toBeGreaterThan(2);
});

test('of two people the newest steers, and neither’s release strands the other', async () => {
  const site = await running();
  const [wall, phone] = [{ press: 'a' }, { press: 'a', as: await site.guestKey() }];
  const wallLetsGo = site.hold('MOVE_LEFT', wall);
  await expect.poll(site.moving).toBe('MOVE_LEFT');
  const phoneLetsGo = site.hold('MOVE_UP', phone);
  await expect.poll(site.moving).toBe('MOVE_UP');
  phoneLetsGo();
  await site.move('moveStop', 'MOVE_UP', phone);
  await expect.poll(site.moving).toBe('MOVE_LEFT');

  site.hold('MOVE_DOWN', { ...phone, press: 'b' });
  await expect.poll(site.moving).toBe('MOVE_DOWN');
  wallLetsGo();
  await site.move('moveStop', 'MOVE_LEFT', wall);
  expect([site.moving(), site.moves().at(-1)]).toEqual(['MOVE_DOWN', 'moveStart MOVE_DOWN']);
});

test('the selected camera and its index share one lease', async () => {
  const site = await running();
  await site.move('moveStart', 'MOVE_LEFT', { path: ALIAS, press: 'a' });
  await site.move('moveStop', 'MOVE_LEFT', { press: 'a' });
  expect((await site.move('moveStart', 'MOVE_LEFT', { path: ALIAS, press: 'a' })).status).toBe(409);
  expect(site.moves()).toEqual(['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT']);
});

const troubles = {
  'an expired login': (world) => world.expireSessions(),
  'a brief outage': async (world) => {
    await world.unplug();
    setTimeout(world.plugIn, 1200);
  },
};

test.each(Object.keys(troubles))('the stop after silence survives %s', async (name) => {
  const site = await running();
  await site.move('moveStart', 'MOVE_LEFT');
  await troubles[name](site.simulator.world);
  await expect.poll(site.moving).toBeNull();
});

test.each(Object.keys(troubles))(
  'the stop at shutdown survives %s, and no login is left',
  async (name) => {
    const site = await running();
    await site.move('moveStart', 'MOVE_LEFT');
    await troubles[name](site.simulator.world);
    await site.gateway.close();
    expect([site.moving(), site.device().sessions]).toEqual([null, 0]);
  },
);

test('shutdown outwaits a start that the device runs late', async () => {
  const site = await running();
  site.simulator.faults.add({ ...only('moveStart'), kind: 'delayRun', ms: 1800 });
  site.move('moveStart', 'MOVE_LEFT').catch(() => {});
  await expect.poll(site.moves).toHaveLength(1);
  await site.gateway.close();
  expect(site.writes(CAMERA)[0].status).toBeLessThan(300);
  expect(site.moving()).toBeNull();
});

test('a room that is closing vouches for no mute while it waits for its camera', async () => {
  const site = await running();
  site.simulator.world.remote({ muted: true });
  await site.sees({ audio: { muted: true } });
  await site.move('moveStart', 'MOVE_LEFT');
  const lift = site.simulator.faults.add({ ...only('moveStop'), kind: 'hang' });
  const reloaded = site.gateway.reload([{ ...site.config, name: 'New' }]);
  await site.sees({ device: 'connecting', audio: null });
  lift();
  await reloaded;
  expect(site.moving()).toBeNull();
});
