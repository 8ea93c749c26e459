import { expect, test } from 'vitest';
import { connect, loggedIn } from './rawClient.ts';

test('sets the session id as a cookie, with + and / unencoded', async () => {
  const client = connect((await loggedIn()).simulator);
  const { session } = (await client.logIn()).json;
  expect(session.sessionId).toMatch(/\+.*\//);
  expect(client.jar.session_id).toBe(session.sessionId);
  client.jar.session_id = encodeURIComponent(session.sessionId);
  expect((await client.get('audio')).status).toBe(403);
});

test('answers an expired login with an HTML 403', async () => {
  const { client, world } = await loggedIn();
  world.expireSessions();
  expect(await client.get('audio')).toMatchObject({ status: 403, type: 'text/html' });
});

test('forgets a login that is idle or logged out', async () => {
  const idle = await loggedIn({ idleMs: 20 });
  await expect.poll(() => idle.simulator.inspect()).toMatchObject({ logins: 1, sessions: 0 });

  const { simulator, client } = await loggedIn();
  await client.send('DELETE', 'session');
  expect(simulator.inspect().sessions).toBe(0);
});

test('firmware 3.8 has no XSRF token', async () => {
  const { client } = await loggedIn({ firmware: '3.8' });
  expect((await client.read('system')).softwareVersion).toBe('3.8.0');
  expect(Object.keys(client.jar)).toEqual(['session_id']);
});

test('firmware 4.6 wants the token in the header too', async () => {
  const { client } = await loggedIn();
  expect((await client.send('GET', 'audio', undefined, { 'x-xsrf-token': '' })).status).toBe(403);
});

test('rotates the token by itself, and accepts the previous one until it is revoked', async () => {
  const { client, world } = await loggedIn();
  const first = client.jar['XSRF-TOKEN'];
  await Promise.all(Array.from({ length: 20 }, () => client.get('audio')));
  expect(client.jar['XSRF-TOKEN']).not.toBe(first);
  client.jar['XSRF-TOKEN'] = first;
  expect((await client.get('audio')).status).toBe(200);

  world.rotateXsrf({ revoke: true });
  expect((await client.get('audio')).status).toBe(403);
  expect((await client.get('audio')).status).toBe(200);
});

test('gives the reason for each failed login', async () => {
  const { simulator, client } = await loggedIn({ maxSessions: 1 });
  const other = connect(simulator);
  expect((await client.logIn()).json.reason).toBe('SessionAlreadyActive');
  expect((await other.post('session', {})).json.reason).toBe('SessionRequestInvalid');
  expect((await other.logIn('wrong')).json.reason).toBe('SessionInvalidUserNamePassword');
  expect((await other.logIn()).json.reason).toBe('SessionMaxActiveSessionsReached');
});

test('locks out even the right password after wrong ones in a row', async () => {
  const { simulator, world } = await loggedIn({ lockoutAfter: 2 });
  const client = connect(simulator);
  await client.logIn('wrong');
  await client.logIn('wrong');
  expect((await client.logIn()).json.reason).toBe('SessionPortLockout');
  world.lockOut(false);
  expect((await client.logIn()).json.success).toBe(true);
  expect(simulator.inspect()).toMatchObject({ logins: 2, failedLogins: 2 });
});

test('keeps the password out of the request list, the logs and its refusals', async () => {
  const password = 'correct-horse';
  const { simulator, client } = await loggedIn({ password });
  expect(simulator.requests).toMatchObject([{ path: '/rest/session', status: 200 }]);
  expect(simulator.requests[0].body).toEqual({ user: 'admin' });
  expect((await client.post('audio/volume', password)).text).not.toContain(password);
  await client.post(`cameras/near/${password}`);
  expect((await client.get('system/logs')).text).not.toContain(password);
});
