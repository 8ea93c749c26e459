import { expect, test } from 'vitest';
import { ServerError, TimeoutError } from '../../src/videoos/index.ts';
import { all, connected } from './connected.ts';

const PAGES = { method: 'GET', path: /^\/rest\/directory\/queries\// };

test('waits through 204, pages to the end of 5,000 entries, and deletes its query', async () => {
  const { device, simulator, state } = await connected();
  const rows = await all(device.searchDirectory({ serverScope: 'GLOBAL' }, { pageSize: 700 }));
  expect(rows).toHaveLength(5000);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(5000);
  const pages = simulator.requests.filter(({ method }) => method === 'GET');
  expect(pages.map(({ status }) => status)).toEqual([204, ...Array(8).fill(200)]);
  expect(state().openQueries).toBe(0);
});

test('ends without a row when nothing matches', async () => {
  const { device, state } = await connected();
  expect(await all(device.searchDirectory({ searchString: 'zzzz' }))).toEqual([]);
  expect(state().openQueries).toBe(0);
});

test('deletes its query when the loop is left early', async () => {
  const { device, state } = await connected();
  const rows = device.searchDirectory();
  await rows.next();
  expect(state().openQueries).toBe(1);
  await rows.return();
  expect(state().openQueries).toBe(0);
});

test('deletes its query on abort even while paused, and gives no further row', async () => {
  const { device, state } = await connected();
  const stop = new AbortController();
  const rows = device.searchDirectory({}, { signal: stop.signal });
  await rows.next();
  stop.abort();
  await expect.poll(() => state().openQueries).toBe(0);
  await expect(rows.next()).rejects.toBe(stop.signal.reason);
});

test.each([
  ['its query is being made', { method: 'POST', path: '/rest/directory/queries' }],
  ['a page is on its way', PAGES],
])('deletes its query when aborted while %s', async (_, route) => {
  const { device, faults, state } = await connected();
  const stop = new AbortController();
  faults.add({ ...route, kind: 'delayReply', ms: 100, when: () => !stop.abort() });
  const rows = all(device.searchDirectory({}, { signal: stop.signal }));
  await expect(rows).rejects.toHaveProperty('name', 'AbortError');
  expect(state().openQueries).toBe(0);
});

test.each([
  [500, ServerError],
  [204, TimeoutError],
])('deletes its query when every page is a %i', async (status, Named) => {
  const { device, faults, state } = await connected();
  faults.add({ ...PAGES, kind: 'status', status });
  await expect(all(device.searchDirectory({}, { readyTimeoutMs: 200 }))).rejects.toThrow(Named);
  expect(state().openQueries).toBe(0);
});

test('does not go round in circles on a next link that leads nowhere', async () => {
  const { device, faults } = await connected();
  faults.add({ ...PAGES, kind: 'reply', body: { entries: [], next: { href: '?start=1' } } });
  expect(await all(device.searchDirectory())).toEqual([]);
});

test('reads every favourite from a device whose pages are shorter than asked', async () => {
  const { device, state } = await connected({ maxPageSize: 2 });
  for (const { id } of state().localEntries)
    await device.directory.setLocalFavorite(id, { favorite: true });
  const ids = async (options?) => (await device.readFavorites(options)).map(({ id }) => id);
  expect(state().favorites.length).toBeGreaterThan(10);
  expect(await ids()).toEqual(state().favorites);
  expect(await ids({ limit: 5 })).toEqual(state().favorites.slice(0, 5));
});

test('stops reading favourites when a device’s link leads nowhere', async () => {
  const { device, faults } = await connected();
  const body = { entries: [], next: { href: '/rest/directory/favorites?start=1' } };
  faults.add({ path: '/rest/directory/favorites', kind: 'reply', body });
  expect(await device.readFavorites()).toEqual([]);
});

test('goes on where it was when its query has been deleted meanwhile', async () => {
  const { device, simulator, state } = await connected({ maxPageSize: 5 });
  const rows = device.searchDirectory({ serverScope: 'LOCAL' });
  const { value: first } = await rows.next();
  await device.directory.deleteQuery(simulator.requests.at(-1).path.split('/').pop());
  expect([first, ...(await all(rows))]).toEqual(
    await all(device.searchDirectory({ serverScope: 'LOCAL' })),
  );
  expect(state().openQueries).toBe(0);
});
