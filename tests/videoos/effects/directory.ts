import { expect } from 'vitest';
import { bytesOf } from '../connected.ts';

const attic = {
  type: 'SINGLE',
  displayName: 'Attic',
  devices: [{ name: 'Codec', addressList: [{ type: 'SIP', number: '0123@example.com' }] }],
};
const entryOf = (state, id) => state().localEntries.find((entry) => entry.id === id);

async function namesIn(device, { id }) {
  await device.directory.getQueryPage(id);
  const { entries } = await device.directory.getQueryPage(id, { limit: 50 });
  return entries.map(({ displayName }) => displayName);
}

const dials = (address, ...args) =>
  async function ({ call, state }) {
    await call(...args);
    expect(state().connections).toMatchObject([{ address }]);
  };

const marks = (...ids) =>
  async function ({ call, state }) {
    await call(...ids, { favorite: true });
    expect(state().favorites).toContain(ids.at(-1));
    await call(...ids, { favorite: false });
    expect(state().favorites).not.toContain(ids.at(-1));
  };

const moves = (...ids) =>
  async function ({ call, state }) {
    await call(...ids, '4', { index: 1 });
    expect(state().favorites).toEqual(['4', '1', '2', '5']);
  };

const groups = (...ids) =>
  async function ({ call, device }) {
    await call(...ids, '12', { action: 'add', entryId: '1' });
    await call(...ids, '12', { action: 'remove', entryId: '9' });
    const query = await call(...ids, '12', { action: 'query' });
    expect(await namesIn(device, query)).toEqual(['Hannah Weiss', 'Lisbon office']);
  };

export const directory = {
  async listFavorites({ call }) {
    expect(await call({ start: 3, limit: 9 })).toMatchObject({
      entries: [
        { id: '5', index: 3 },
        { id: '4', index: 4 },
      ],
      next: undefined,
    });
  },
  getGlobalServer: async ({ call }) =>
    expect(await call()).toMatchObject({ protocol: 'LDAP', status: 'ONLINE' }),
  getDefaultGroup: async ({ call }) => expect((await call()).displayName).toBe('All departments'),
  getLocalServer: async ({ call }) => expect((await call()).protocol).toBe('LOCAL'),
  async createLocal({ call, state }) {
    await call(attic);
    expect(state().localEntries.at(-1)).toMatchObject(attic);
  },
  getLocal: async ({ call, state }) =>
    expect((await call('3')).devices).toEqual(entryOf(state, '3').devices),
  async deleteLocal({ call, state }) {
    await call('3');
    expect(entryOf(state, '3')).toBeUndefined();
  },
  async updateLocal({ call, state }) {
    await call('3', attic);
    expect(entryOf(state, '3')).toMatchObject(attic);
  },
  dialLocal: dials('+15550100142', '6', { action: 'dial', deviceId: '6-1' }),
  setLocalFavorite: marks('3'),
  moveLocalFavorite: moves(),
  actOnLocalMembers: groups(),
  async createQuery({ call, device }) {
    const query = await call({ searchString: 'office', serverScope: 'LOCAL' });
    expect(await namesIn(device, query)).toEqual(['Lisbon office']);
  },
  createInitialQuery: async ({ call, device }) =>
    expect(await namesIn(device, await call())).toHaveLength(12),
  async getQueryPage({ call, device }) {
    const { id } = await device.directory.createQuery({ serverScope: 'LOCAL' });
    expect(await call(id)).toBeUndefined();
    expect((await call(id, { start: 12 })).entries).toMatchObject([{ id: '3' }]);
  },
  async deleteQuery({ call, device, state }) {
    await call((await device.directory.createQuery({})).id);
    expect(state().openQueries).toBe(0);
  },
  getEntry: async ({ call }) =>
    expect((await call('global', 'g-1')).email).toBe('aaliyah.abbott@example.com'),
  dial: dials('aaliyah.abbott@example.com', 'global', 'g-1', { action: 'dial' }),
  setFavorite: marks('global', 'g-1'),
  moveFavorite: moves('local'),
  actOnMembers: groups('local'),
  async importXml({ call, device, state }) {
    const before = entryOf(state, '3');
    const file = new Blob([await bytesOf(device.directory.exportXml())]);
    await device.directory.deleteLocal('3');
    await call(file);
    expect(entryOf(state, '3')).toEqual(before);
  },
  exportXml: async ({ call }) =>
    expect(String(await bytesOf(call()))).toMatch(/^<\?xml.+Tomás Ferreira/s),
};
