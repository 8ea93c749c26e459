import { expect, onTestFinished, test, vi } from 'vitest';
import { DirectoryQueries } from '../../src/gateway/room/directoryQueries.ts';
import { areas, prepare } from '../../src/videoos/index.ts';
import { running } from './running.ts';

const { createQuery, deleteQuery, getQueryPage } = areas.directory;

function opened(answer = async () => {}) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const call = vi.fn(answer);
  const queries = new DirectoryQueries({ call });
  queries.track(prepare(createQuery, { params: [], data: {} }), { id: '7' });
  return {
    use: (op) => queries.track(prepare(op, { params: ['7'], data: undefined }), undefined),
    async deletedAfter(ms) {
      await vi.advanceTimersByTimeAsync(ms);
      return call.mock.calls.filter(([op]) => op === deleteQuery).map(([, id]) => id);
    },
  };
}

test('a query is deleted once, 60 s after its last page was read', async () => {
  const { use, deletedAfter } = opened();
  await deletedAfter(50_000);
  use(getQueryPage);
  expect(await deletedAfter(59_999)).toEqual([]);
  expect(await deletedAfter(1)).toEqual(['7']);
  expect(await deletedAfter(600_000)).toEqual(['7']);
});

test('a query that its client has deleted is left alone', async () => {
  const { use, deletedAfter } = opened();
  use(deleteQuery);
  expect(await deletedAfter(600_000)).toEqual([]);
});

test('a delete that fails is tried 5 times', async () => {
  const { deletedAfter } = opened(() => Promise.reject(new Error('No answer')));
  expect(await deletedAfter(3_600_000)).toHaveLength(5);
});

test('the gateway follows every way to open a query, and deletes what is open when it stops', async () => {
  const site = await running();
  const group = await site.json('GET', '/rest/directory/global/mtddefaultgroupentry');
  const { id } = await site.json('POST', '/rest/directory/queries', {});
  await site.json('POST', '/rest/directory/queries', { searchString: 'Tokyo' });
  await site.json('GET', '/rest/directory/queries/initial');
  await site.json('POST', `/rest/directory/global/entries/${group.id}/members`, {
    action: 'query',
  });
  await site.status('DELETE', `/rest/directory/queries/${id}`);
  expect(site.device().openQueries).toBe(3);

  await site.gateway.close();
  expect(site.device().openQueries).toBe(0);
  expect(site.writes(/queries\/query-/)).toHaveLength(4);
});
