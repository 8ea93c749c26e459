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
