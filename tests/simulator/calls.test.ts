import { expect, onTestFinished, test, vi } from 'vitest';
import { loggedIn } from './wire.ts';

/** Calls follow the steady clock, which these tests move by hand. */
async function room() {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { wire, ...rest } = await loggedIn({ ringMs: 1000 });
  const dial = async (address) =>
    (await wire.post('conferences', { address, dialType: 'AUTO', rate: 0 })).json[0].href;
  return { ...rest, wire, dial };
}

test('rings, connects, and adds a second call to the same conference', async () => {
  const { wire, dial } = await room();
  const href = await dial('lisbon@example.com');
  expect(await wire.read(href)).toMatchObject({ id: '0', state: 'RINGING', incoming: false });
  await dial('192.0.2.7');
  vi.advanceTimersByTime(1000);
  expect(await wire.read('conferences')).toMatchObject([
    {
      connections: [{ state: 'CONNECTED' }, { state: 'CONNECTED' }],
      terminals: [{ name: 'Lisbon office', parentConnectionId: '0' }, { name: '' }],
    },
  ]);
  expect(await wire.read('cameras/far/all')).toMatchObject([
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
    const { wire, dial } = await room();
    const href = await dial(`${to}@example.com`);
    vi.advanceTimersByTime(ms);
    expect(await wire.read(href)).toMatchObject({ state: 'DISCONNECTED', causeCode });
    vi.advanceTimersByTime(3000);
    expect(await wire.read('conferences')).toEqual([]);
    expect(await wire.read('calllog/entries?limit=1')).toMatchObject([
      { causeCode, connected: false },
    ]);
  },
);

test('lists a call for a moment after hang-up, while its routes are gone', async () => {
  const { wire, dial } = await room();
  const href = await dial('192.0.2.7');
  vi.advanceTimersByTime(61_000);
  expect((await wire.send('DELETE', 'conferences/0')).text).toBe('0');
  expect(await wire.read('conferences')).toHaveLength(1);
  expect((await wire.get(href)).status).toBe(404);
  expect((await wire.send('DELETE', 'conferences/0')).status).toBe(404);
  vi.advanceTimersByTime(500);
  expect(await wire.read('conferences')).toEqual([]);
  expect(await wire.read('calllog/entries?limit=1')).toMatchObject([{ duration: 60 }]);
});

test('shows an incoming call in the PENDING conference, which stays behind empty', async () => {
  const { wire, world } = await room();
  const id = world.ring();
  const pending = { id: 'PENDING', isActive: false, capabilities: null, startTime: null };
  expect(await wire.read('conferences')).toMatchObject([
    { ...pending, terminals: [], connections: [{ id, state: 'RINGING', answerable: true }] },
  ]);
  await wire.post('conferences/callaction', { id, callActionType: 'ANSWER' });
  expect(await wire.read('conferences')).toMatchObject([
    { id: '0', connections: [{ id, state: 'CONNECTED', incoming: true }] },
    { ...pending, connections: [] },
  ]);
});

test('waits in a lobby until the far end admits the room', async () => {
  const { wire, world, dial } = await room();
  await dial('lobby@example.com');
  vi.advanceTimersByTime(1000);
  expect((await wire.read('conferences/0')).isWaitingInLobby).toBe(true);
  world.farEnd({ inLobby: false });
  expect((await wire.read('conferences/0')).isWaitingInLobby).toBe(false);
});

test('counts lost packets only while the network is bad', async () => {
  const { wire, world, dial } = await room();
  const heard = async () =>
    (await wire.read('conferences/0/mediastats')).find((one) => one.mediaStream === 'audioRx');
  await dial('192.0.2.7');
  world.farEnd({ packetLoss: { audioRx: 10 } });
  vi.advanceTimersByTime(11_000);
  expect(await heard()).toMatchObject({ totalPackets: 500, packetLoss: 50, percentPacketLoss: 10 });
  world.farEnd({ packetLoss: {} });
  vi.advanceTimersByTime(10_000);
  expect(await heard()).toMatchObject({ totalPackets: 1000, packetLoss: 50, percentPacketLoss: 0 });
});
