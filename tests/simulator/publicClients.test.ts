import { expect, test } from 'vitest';
import { loggedIn } from './rawClient.ts';

const DIAL = { address: 'lisbon@example.com', dialType: 'SIP', rate: '2048' };

test('dials with a rate given as text, and counts connections from 1', async () => {
  const { client } = await loggedIn();
  const [{ href }] = (await client.post('conferences', DIAL)).json;
  expect(await client.read(href)).toMatchObject({ id: '1', rate: 2048 });
  for (const rate of ['fast', '', '9999']) {
    expect((await client.post('conferences', { ...DIAL, rate })).status).toBe(415);
  }
});

test.each([
  ['conferences/callaction', { id: 1, callActionType: 'HANGUP' }],
  ['current/conferences/0/connections/1', { action: 'hangup' }],
])('hangs up one connection by a POST to %s', async (path, body) => {
  const { simulator, client } = await loggedIn();
  await client.post('conferences', DIAL);
  await client.post('conferences', DIAL);
  expect((await client.post(path, body)).status).toBe(200);
  expect(simulator.inspect().connections).toMatchObject([{ id: '2' }]);
  expect((await client.post(path, body)).status).toBe(404);
});

test.each([{ restartAll: true }, { action: 'reboot', restartAll: true }])(
  'reboots on %j',
  async (body) => {
    const { simulator, client } = await loggedIn();
    expect((await client.post('system/reboot', {})).status).toBe(400);
    expect((await client.post('system/reboot', body)).status).toBe(200);
    await expect.poll(() => simulator.inspect().reboots).toBe(1);
  },
);

test('plays the tone "." and lists no managed devices or further apps', async () => {
  const { simulator, client } = await loggedIn();
  await client.post('audio/playdtmf', { dtmfChar: '.' });
  await client.post('audio', { action: 'playDTMF', dtmfChar: '.' });
  expect(simulator.inspect().tones).toBe('..');
  expect(await client.read('current/devicemanagement/devices')).toEqual([]);
  expect(await client.read('current/system/apps/all')).toEqual([]);
});
