import { expect, onTestFinished, test, vi } from 'vitest';
import { loggedIn } from './rawClient.ts';

/** Calls follow the steady clock, which these tests move by hand. */
async function room() {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { client, ...rest } = await loggedIn({ ringMs: 1000 });
  const dial = async (address) =>
    (await client.post('conferences', { address, dialType: 'AUTO', rate: 0 })).json[0].href;
  return { ...rest, client, dial };
}

test('rings, connects, and adds a second call to the same conference', async () => {
  const { client, dial } = await room();
  const href = await dial('lisbon@example.com');
  expect(await client.read(href)).toMatchObject({ id: '1', state: 'RINGING', incoming: false });
  await dial('192.0.2.7');
  vi.advanceTimersByTime(1000);
  expect(await client.read('conferences')).toMatchObject([
    {
      connections: [{ state: 'CONNECTED' }, { state: 'CONNECTED' }],
      terminals: [{ name: 'Lisbon office', parentConnectionId: '1' }, { name: '' }],
    },
  ]);
  expect(await client.read('cameras/far/all')).toMatchObject([
    { cameraIndex: 1 },
    { cameraIndex: 2 },
  ]);
});

test.each([
  ['busy', 17, 1000],
  ['reject', 21, 1000],
  ['unknown', 1, 1000],
  ['noanswer', 19, 20_000],
])(
  'fails a call to %s with cause %i, briefly listed and then logged',
  async (to, causeCode, ms) => {
    const { client, dial } = await room();
    const href = await dial(`${to}@example.com`);
    vi.advanceTimersByTime(ms);
    expect(await client.read(href)).toMatchObject({ state: 'DISCONNECTED', causeCode });
    vi.advanceTimersByTime(3000);
    expect(await client.read('conferences')).toEqual([]);
    expect(await client.read('calllog/entries?limit=1')).toMatchObject([
      { causeCode, connected: false },
    ]);
  },
);

test('lists a call for a moment after hang-up, while its routes are gone', async () => {
  const { client, dial } = await room();
  const href = await dial('192.0.2.7');
  vi.advanceTimersByTime(61_000);
  expect((await client.send('DELETE', 'conferences/0')).text).toBe('0');
  expect(await client.read('conferences')).toHaveLength(1);
  expect((await client.get(href)).status).toBe(404);
  expect((await client.send('DELETE', 'conferences/0')).status).toBe(404);
  vi.advanceTimersByTime(500);
  expect(await client.read('conferences')).toEqual([]);
  expect(await client.read('calllog/entries?limit=1')).toMatchObject([{ duration: 60 }]);
});

test('shows an incoming call in the PENDING conference, which stays behind empty', async () => {
  const { client, world } = await room();
  const id = world.ring();
  const pending = { id: 'PENDING', isActive: false, capabilities: null, startTime: null };
  expect(await client.read('conferences')).toMatchObject([
    { ...pending, terminals: [], connections: [{ id, state: 'RINGING', answerable: true }] },
  ]);
  await client.post('conferences/callaction', { id, callActionType: 'ANSWER' });
  expect(await client.read('conferences')).toMatchObject([
    { id: '0', connections: [{ id, state: 'CONNECTED', incoming: true }] },
    { ...pending, connections: [] },
  ]);
});

test('waits in a lobby until the far end admits the room', async () => {
  const { client, world, dial } = await room();
  await dial('lobby@example.com');
  vi.advanceTimersByTime(1000);
  expect((await client.read('conferences/0')).isWaitingInLobby).toBe(true);
  world.farEnd({ inLobby: false });
  expect((await client.read('conferences/0')).isWaitingInLobby).toBe(false);
});

test('counts lost packets only while the network is bad', async () => {
  const { client, world, dial } = await room();
  const heard = async () =>
    (await client.read('conferences/0/mediastats')).find((one) => one.mediaStream === 'audioRx');
  await dial('192.0.2.7');
  world.farEnd({ packetLoss: { audioRx: 10 } });
  vi.advanceTimersByTime(11_000);
  expect(await heard()).toMatchObject({ totalPackets: 500, packetLoss: 50, percentPacketLoss: 10 });
  world.farEnd({ packetLoss: {} });
  vi.advanceTimersByTime(10_000);
  expect(await heard()).toMatchObject({ totalPackets: 1000, packetLoss: 50, percentPacketLoss: 0 });
});
