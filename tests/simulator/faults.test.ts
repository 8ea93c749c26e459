import { expect, test } from 'vitest';
import { loggedIn } from './rawClient.ts';

const path = '/rest/audio/volume';
const HOUR = 3_600_000;

/** Sets the volume through a fault, and returns once the request has arrived. */
async function volumeThrough(fault) {
  const { simulator, client } = await loggedIn();
  const remove = simulator.faults.add({ path, ...fault });
  const arrived = new Promise((resolve) => simulator.onRequest(resolve));
  const reply = client.post(path, 70).catch((error) => error);
  const seen = await arrived;
  // A whole round trip later, whatever was going to happen at once has happened.
  const { volume } = await client.read('audio');
  return { simulator, remove, reply, seen, volume };
}

test.each([
  [{ kind: 'status', status: 500 }, { status: 500 }],
  [{ kind: 'null' }, { status: 200, text: 'null' }],
  [{ kind: 'html' }, { status: 200, type: 'text/html' }],
  [{ kind: 'reply', body: { success: false } }, { text: '{"success":false}' }],
  [{ kind: 'reset' }, { code: 'ECONNRESET' }],
])('does not run a request that meets %j', async (fault, outcome) => {
  const { reply, volume } = await volumeThrough(fault);
  expect(await reply).toMatchObject(outcome);
  expect(volume).toBe(40);
});

test.each([
  ['hang', 40, 40, { code: 'ECONNRESET' }],
  ['delayRun', 40, 70, { status: 200 }],
  ['delayReply', 70, 70, { status: 200 }],
])('%s holds a request until the fault is removed', async (kind, during, after, outcome) => {
  const { simulator, remove, reply, seen, volume } = await volumeThrough({ kind, ms: HOUR });
  expect([volume, seen.status]).toEqual([during, undefined]);
  remove();
  expect(await reply).toMatchObject(outcome);
  expect(simulator.inspect().volume).toBe(after);
});

test('breaks a body off, or trickles all of it', async () => {
  const { simulator, client } = await loggedIn();
  const { text } = await client.get('system/status');
  simulator.faults.add({ path: /status$/g, kind: 'halfBody', times: 1 });
  simulator.faults.add({ path: /status$/g, kind: 'trickle', ms: 40 });
  await expect(client.get('system/status')).rejects.toThrow('aborted');
  expect((await client.get('system/status')).text).toBe(text);
});

test('strikes only the requests that match, and only so many times', async () => {
  const { simulator, client } = await loggedIn();
  const when = ({ body }) => body > 50;
  simulator.faults.add({ method: 'POST', path, when, times: 1, kind: 'status', status: 500 });
  const statuses = [];
  for (const volume of [10, 60, 60]) statuses.push((await client.post(path, volume)).status);
  expect(statuses).toEqual([200, 500, 200]);
});

test('keeps its logins while unplugged, and returns on the same port', async () => {
  const { client, world } = await loggedIn();
  await world.unplug();
  await expect(client.get('audio')).rejects.toThrow('ECONNREFUSED');
  await world.plugIn();
  expect((await client.get('audio')).status).toBe(200);
});

test('answers a reboot, goes away, and returns without logins or calls', async () => {
  const { simulator, client, world } = await loggedIn({ rebootMs: HOUR });
  world.ring();
  expect((await client.post('system/reboot', { action: 'reboot' })).status).toBe(200);
  await expect.poll(() => client.get('audio').catch(({ code }) => code)).toBe('ECONNREFUSED');
  expect(simulator.inspect()).toMatchObject({ online: false, sessions: 0, connections: [] });

  const quick = await loggedIn();
  await quick.world.reboot();
  await expect.poll(async () => (await quick.client.get('audio')).status).toBe(403);
});

test('returns from a reboot without its Teams meeting', async () => {
  const { simulator, client, world } = await loggedIn();
  world.setProvider('teams', true);
  await world.reboot();
  await expect.poll(async () => (await client.logIn()).status).toBe(200);
  expect(await client.read('system/apps/state')).toMatchObject([{ inMeeting: false }]);
  expect(simulator.inspect().provider).toBe('teams');
});

test('shows the certificate whose fingerprint it reports, also after a change', async () => {
  const { simulator, client, world } = await loggedIn();
  const first = simulator.fingerprint;
  expect((await client.get('audio')).fingerprint).toBe(first);
  await world.changeCertificate();
  expect(simulator.fingerprint).not.toBe(first);
  expect((await client.get('audio')).fingerprint).toBe(simulator.fingerprint);
});

test('in its slow mode, serves one request at a time, in order of arrival', async () => {
  const { simulator, client, world } = await loggedIn();
  world.setSerial(100);
  await Promise.all([10, 20, 30].map((volume) => client.post(path, volume)));
  const [first, second, third] = simulator.requests.slice(-3);
  // A timer may fire up to a millisecond early.
  for (const gap of [
    first.ranAt - first.at,
    second.ranAt - first.ranAt,
    third.ranAt - second.ranAt,
  ])
    expect(gap).toBeGreaterThan(95);
  expect(simulator.inspect().volume).toBe(third.body);
});

test('in its slow mode, still runs a request whose connection is gone', async () => {
  const { simulator, client, world } = await loggedIn();
  world.setSerial(HOUR);
  const arrived = new Promise((resolve) => simulator.onRequest(resolve));
  const reply = client.post(path, 70).catch((error) => error);
  await arrived;
  await world.unplug();
  expect(await reply).toMatchObject({ code: 'ECONNRESET' });
  expect(simulator.inspect().volume).toBe(40);
  world.setSerial(0);
  await expect.poll(() => simulator.inspect().volume).toBe(70);
  expect(() => world.setSerial(-1)).toThrow('0 ms or more');
});
