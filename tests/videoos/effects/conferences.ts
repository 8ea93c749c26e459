import { expect } from 'vitest';

const [lisbon, tokyo] = ['lisbon@example.com', 'tokyo@example.com'];
const addresses = (state) => state().connections.map(({ address }) => address);

/** Conference 0 holds connections 1 and 2, whose terminals are 1001 and 1002. */
const inCall = (effect) =>
  async function (rig) {
    for (const address of [lisbon, tokyo]) await rig.device.conferences.dial({ address });
    await effect(rig);
  };

const reads = (expected, ...args) =>
  inCall(async ({ call }) => expect(await call(...args)).toMatchObject(expected));

const leaves = (remaining, ...ids) =>
  inCall(async ({ call, state }) => {
    await call(...ids);
    expect(addresses(state)).toEqual(remaining);
    // Now a 404, which means done.
    await expect(call(...ids)).resolves.toBeUndefined();
  });

const streamsOf = (connectionID) => Array(4).fill({ connectionID });
const both = { id: '0', connections: [{ address: lisbon }, { address: tokyo }] };

export const conferences = {
  list: reads([both]),
  async dial({ call, state, seen }) {
    expect(await call({ address: lisbon })).toMatchObject([
      { href: '/rest/conferences/0/connections/1' },
    ]);
    expect(addresses(state)).toEqual([lisbon]);
    const [{ body }] = seen('POST', '/rest/conferences');
    expect(body).toEqual({ address: lisbon, dialType: 'AUTO', rate: 0 });
  },
  async dialMany({ call, state }) {
    await call({ endPointList: [lisbon, tokyo].map((address) => ({ addresses: [{ address }] })) });
    expect(addresses(state)).toEqual([lisbon, tokyo]);
  },
  async getCapabilities({ call, world }) {
    world.setBlastDial(false);
    expect(await call()).toMatchObject({ canBlastDial: false, canMakeVideoCall: true });
  },
  get: reads(both, '0'),
  hangUp: leaves([], '0'),
  listConnections: inCall(async ({ call }) => {
    expect(await call('0')).toMatchObject(both.connections);
    expect(await call('0', { filter: 'INCOMING' })).toEqual([]);
  }),
  addConnection: inCall(async ({ call, state }) => {
    await call('0', { address: '192.0.2.7', dialType: 'H323' });
    expect(addresses(state)).toEqual([lisbon, tokyo, '192.0.2.7']);
  }),
  getConnection: reads({ address: tokyo, state: 'CONNECTED' }, '0', '2'),
  dropConnection: leaves([tokyo], '0', '1'),
  listTerminals: reads([{ name: 'Lisbon office' }, { name: 'Tokyo studio' }], '0'),
  getTerminal: reads({ name: 'Tokyo studio', parentConnectionId: '2' }, '0', '1002'),
  dropTerminal: leaves([lisbon], '0', '1002'),
  listStreams: reads([...streamsOf('1'), ...streamsOf('2')], '0'),
  listConnectionStreams: reads(streamsOf('2'), '0', '2'),
  listTerminalStreams: reads(streamsOf('1'), '0', '1001'),
  listTerminalQuality: inCall(async ({ call, world }) => {
    world.farEnd({ packetLoss: { videoRx: 5 } });
    expect(await call('0')).toContainEqual({ id: '1001', quality: 70 });
  }),
  async respond({ call, world, state }) {
    await call({ id: world.ring({ address: tokyo }), callActionType: 'IGNORE' });
    await call({ id: world.ring({ address: lisbon }), callActionType: 'ANSWER' });
    expect(state().connections).toMatchObject([{ address: lisbon, state: 'CONNECTED' }]);
  },
  listRecent: inCall(async ({ call, world }) => {
    world.farEndHangsUp('2');
    expect(await call({ limit: 1 })).toMatchObject([{ address: tokyo, outgoingCall: true }]);
  }),
};
