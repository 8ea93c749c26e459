import { expect, test } from 'vitest';
import { connect, loggedIn } from './wire.ts';

test('sets the session id as a cookie, with + and / unencoded', async () => {
  const wire = connect((await loggedIn()).simulator);
  const { session } = (await wire.logIn()).json;
  expect(session.sessionId).toMatch(/\+.*\//);
  expect(wire.jar.session_id).toBe(session.sessionId);
  wire.jar.session_id = encodeURIComponent(session.sessionId);
  expect((await wire.get('audio')).status).toBe(403);
});

test('answers an expired login with an HTML 403', async () => {
  const { wire, world } = await loggedIn();
  world.expireSessions();
  expect(await wire.get('audio')).toMatchObject({ status: 403, type: 'text/html' });
});

test('forgets a login that is idle or logged out', async () => {
  const idle = await loggedIn({ idleMs: 20 });
  await expect.poll(() => idle.simulator.inspect()).toMatchObject({ logins: 1, sessions: 0 });

  const { simulator, wire } = await loggedIn();
  await wire.send('DELETE', 'session');
  expect(simulator.inspect().sessions).toBe(0);
});

test('firmware 3.8 has no XSRF token', async () => {
  const { wire } = await loggedIn({ firmware: '3.8' });
  expect((await wire.read('system')).softwareVersion).toBe('3.8.0');
  expect(Object.keys(wire.jar)).toEqual(['session_id']);
});

test('firmware 4.6 wants the token in the header too', async () => {
  const { wire } = await loggedIn();
  expect((await wire.send('GET', 'audio', undefined, { 'x-xsrf-token': '' })).status).toBe(403);
});

test('rotates the token by itself, and accepts the previous one until it is revoked', async () => {
  const { wire, world } = await loggedIn();
  const first = wire.jar['XSRF-TOKEN'];
  await Promise.all(Array.from({ length: 20 }, () => wire.get('audio')));
  expect(wire.jar['XSRF-TOKEN']).not.toBe(first);
  wire.jar['XSRF-TOKEN'] = first;
  expect((await wire.get('audio')).status).toBe(200);

  world.rotateXsrf({ revoke: true });
  expect((await wire.get('audio')).status).toBe(403);
  expect((await wire.get('audio')).status).toBe(200);
});

test('gives the reason for each failed login', async () => {
  const { simulator, wire } = await loggedIn({ maxSessions: 1 });
  const other = connect(simulator);
  expect((await wire.logIn()).json.reason).toBe('SessionAlreadyActive');
  expect((await other.post('session', {})).json.reason).toBe('SessionRequestInvalid');
  expect((await other.logIn('wrong')).json.reason).toBe('SessionInvalidUserNamePassword');
  expect((await other.logIn()).json.reason).toBe('SessionMaxActiveSessionsReached');
});

test('locks out even the right password after wrong ones in a row', async () => {
  const { simulator, world } = await loggedIn({ lockoutAfter: 2 });
  const wire = connect(simulator);
  await wire.logIn('wrong');
  await wire.logIn('wrong');
  expect((await wire.logIn()).json.reason).toBe('SessionPortLockout');
  world.lockOut(false);
  expect((await wire.logIn()).json.success).toBe(true);
  expect(simulator.inspect()).toMatchObject({ logins: 2, failedLogins: 2 });
});

test('keeps the password out of the request list, the logs and its refusals', async () => {
  const password = 'correct-horse';
  const { simulator, wire } = await loggedIn({ password });
  expect(simulator.requests).toMatchObject([{ path: '/rest/session', status: 200 }]);
  expect(simulator.requests[0].body).toEqual({ user: 'admin' });
  expect((await wire.post('audio/volume', password)).text).not.toContain(password);
  await wire.post(`cameras/near/${password}`);
  expect((await wire.get('system/logs')).text).not.toContain(password);
});
