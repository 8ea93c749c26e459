import { once } from 'node:events';
import { createServer } from 'node:https';
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificate } from '../../src/simulator/network/certificate.ts';
import {
  connect,
  ForbiddenError,
  LockedOutError,
  LoginRefusedError,
  NotVideoOsError,
  PasswordRejectedError,
  SessionLimitError,
  UnreachableError,
} from '../../src/videoos/node/index.ts';
import { connected } from './connected.ts';

const LOGIN = { method: 'POST', path: '/rest/session' };
const times = (count, work) => Promise.all(Array.from({ length: count }, work));

describe.each(['3.8', '4.6'])('on firmware %s', (firmware) => {
  test('many first calls share one login, whose cookie holds + and /', async () => {
    const { device, state, seen } = await connected({ firmware });
    expect(await times(12, () => device.audio.getVolume())).toEqual(Array(12).fill(40));
    expect(seen('POST', '/rest/session')).toHaveLength(1);
    expect(seen('GET', '/rest/audio/volume')).toHaveLength(12);
    expect(state().sessions).toBe(1);
  });

  test('an expired login is renewed once for all, and a write runs once', async () => {
    const { device, world, state } = await connected({ firmware });
    await device.logIn();
    world.expireSessions();
    await Promise.all([
      device.audio.playTone({ dtmfChar: '5' }),
      times(8, () => device.audio.get()),
    ]);
    expect(state()).toMatchObject({ tones: '5', logins: 2, sessions: 1 });
  });

  test('a second 403 is a refusal, which costs no login and leaks no session', async () => {
    const { device, state, seen } = await connected({ firmware });
    const save = () => device.collaboration.saveContent({ pin: '9999' });
    await expect(save()).rejects.toThrow(ForbiddenError);
    expect(seen('POST', '/rest/collaboration/content')).toHaveLength(2);
    for (let again = 0; again < 5; again += 1) await expect(save()).rejects.toThrow(ForbiddenError);
    expect(await device.audio.getVolume()).toBe(40);
    expect(state()).toMatchObject({ logins: 1, sessions: 1 });
  });

  test('close logs out, and later calls do not log in again', async () => {
    const { device, state } = await connected({ firmware });
    await device.audio.get();
    await device.close();
    await expect(device.audio.get()).rejects.toThrow(UnreachableError);
    await expect.poll(state).toMatchObject({ logins: 1, sessions: 0, sockets: 0 });
  });
});

test('treats 401 like 403', async () => {
  const { device, faults } = await connected();
  faults.add({ path: '/rest/audio/volume', kind: 'status', status: 401, times: 1 });
  expect(await device.audio.getVolume()).toBe(40);
});

test('follows the XSRF token as it rotates, on at most 4 connections', async () => {
  const { device, simulator, state } = await connected();
  const stop = { action: 'moveStop', direction: 'MOVE_UP' };
  await times(70, () =>
    Promise.all([device.audio.get(), device.audio.setVolume(3), device.cameras.moveNear(1, stop)]),
  );
  expect(simulator.requests.filter(({ status }) => status !== 200)).toEqual([]);
  expect(state()).toMatchObject({ logins: 1, peakSockets: 4 });
});

test('takes a new token from a refusal, without a new login', async () => {
  const { device, world, state } = await connected();
  await device.logIn();
  world.rotateXsrf({ revoke: true });
  await times(3, () => device.audio.playTone({ dtmfChar: '1' }));
  expect(state()).toMatchObject({ tones: '111', logins: 1 });
});

test('gets four requests through at once where each token is good for one', async () => {
  const { key, cert } = await makeCertificate();
  let [token, logins] = [0, 0];
  const server = createServer({ key, cert }, ({ url, headers }, response) => {
    if (url === '/rest/session') logins += 1;
    else if (headers['x-xsrf-token'] !== String(token)) return response.writeHead(403).end();
    token += 1;
    response.writeHead(200, { 'set-cookie': ['session_id=1', `XSRF-TOKEN=${token}`] }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const device = connect({ device: `127.0.0.1:${server.address().port}`, password: 'admin' });
  onTestFinished(() => device.close());

  const stop = () => device.cameras.moveNear(1, { action: 'moveStop', direction: 'MOVE_UP' });
  for (let round = 0; round < 10; round += 1) {
    await Promise.all([times(3, () => device.audio.setMuted(true)), stop()]);
  }
  expect([token, logins]).toEqual([41, 1]);
});

test('a device that refuses every route does not have its session table filled', async () => {
  const { device, faults, state } = await connected();
  faults.add({ path: /^(?!\/rest\/session)/, kind: 'status', status: 403 });
  for (const read of [device.audio.get, device.conferences.list, device.system.get]) {
    await expect(read()).rejects.toThrow(ForbiddenError);
  }
  expect(state().sessions).toBe(1);
});

test('tries a wrong password once, however many calls follow', async () => {
  const { device, state } = await connected({}, { password: 'guess' });
  const fails = () => expect(device.audio.get()).rejects.toThrow(PasswordRejectedError);
  await times(6, fails);
  await fails();
  expect(state().failedLogins).toBe(1);
});

test('stops after one try when the password changes under it', async () => {
  const { device, world, state } = await connected();
  await device.logIn();
  world.setPassword('new');
  world.expireSessions();
  await times(6, () => expect(device.audio.get()).rejects.toThrow(PasswordRejectedError));
  expect(state().failedLogins).toBe(1);
});

test('leaves a locked account alone', async () => {
  const { device, world, seen } = await connected();
  world.lockOut(true);
  await expect(device.audio.get()).rejects.toThrow(LockedOutError);
  await expect(device.audio.get()).rejects.toThrow(LockedOutError);
  expect(seen('POST', '/rest/session')).toHaveLength(1);
});

test('gets in once a full session table has room', async () => {
  const { device, world } = await connected();
  world.fillSessions(true);
  await expect(device.audio.get()).rejects.toThrow(SessionLimitError);
  world.fillSessions(false);
  await expect.poll(() => device.audio.getVolume()).toBe(40);
});

test('comes back by itself after a reboot', async () => {
  const { device, world, state } = await connected();
  await device.logIn();
  await world.reboot();
  await expect.poll(() => device.audio.getVolume()).toBe(40);
  expect(state().sessions).toBe(1);
});

test.each([
  [400, { reason: 'SessionInvalidUserNamePassword' }, PasswordRejectedError],
  [200, { success: false, reason: 'SessionInvalidUserNamePassword' }, PasswordRejectedError],
  [403, { success: false }, LoginRefusedError],
  [200, { success: false }, LoginRefusedError],
  [503, { success: false }, UnreachableError],
  [412, { reason: 'SessionPortLockout' }, LockedOutError],
  [400, { reason: 'SessionMaxActiveSessionsReached' }, SessionLimitError],
  [400, { reason: 'SessionRequestInvalid' }, LoginRefusedError],
  [403, undefined, LoginRefusedError],
  [404, undefined, NotVideoOsError],
  [503, undefined, UnreachableError],
])('names a login answered %i %j by its reason', async (status, body, Named) => {
  const { device, faults } = await connected();
  faults.add({ ...LOGIN, kind: 'status', status, body });
  await expect(device.logIn()).rejects.toHaveProperty('name', Named.name);
});

test('logs in once a starting device stops answering 503 with success: false', async () => {
  const { device, faults, seen } = await connected();
  faults.add({ ...LOGIN, kind: 'status', status: 503, body: { success: false }, times: 4 });
  await expect.poll(() => device.audio.getVolume()).toBe(40);
  expect(seen('POST', '/rest/session')).toHaveLength(5);
});

test.each(['a first login', 'an expired login'])(
  'SessionRequestInvalid on %s is tried twice, and then reported by name',
  async (when) => {
    const { device, faults, world, seen } = await connected();
    if (when === 'an expired login') await device.logIn().then(world.expireSessions);
    const before = seen('POST', '/rest/session').length;
    faults.add({
      ...LOGIN,
      kind: 'status',
      status: 400,
      body: { reason: 'SessionRequestInvalid' },
    });
    for (let count = 0; count < 20; count += 1) {
      await expect(device.audio.get()).rejects.toThrow('refused the login (SessionRequestInvalid)');
      await new Promise((resolve) => setTimeout(resolve, 250));
    }
    expect(seen('POST', '/rest/session')).toHaveLength(before + 2);
  },
);

test('ends the session of a login that its caller gave up on', async () => {
  const { device, faults, state } = await connected();
  const release = faults.add({ ...LOGIN, kind: 'delayReply', ms: 60_000 });
  const stop = new AbortController();
  const read = device.audio.get({ signal: stop.signal });
  await expect.poll(() => state().sessions).toBe(1);
  stop.abort();
  await expect(read).rejects.toHaveProperty('name', 'AbortError');
  const closed = device.close();
  release();
  await closed;
  expect(state().sessions).toBe(0);
});

test('replaces a connection after some minutes, and keeps the session', async () => {
  const pinFirst = vi.fn((offered) => offered);
  const { device, state } = await connected({}, { tls: { mode: 'pinned', pin: { pinFirst } } });
  await device.audio.get();
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 4 * 60_000);
  onTestFinished(() => clock.mockRestore());
  await device.audio.get();
  expect(pinFirst).toHaveBeenCalledTimes(2);
  expect(state().logins).toBe(1);
});

test('shows the password neither in the client nor in its errors', async () => {
  const { device } = await connected({}, { password: 'hunter2' });
  const error = await device.logIn().catch((thrown) => thrown);
  expect(inspect([device, error], { depth: 20, showHidden: true })).not.toContain('hunter2');
});
