import { expect, test } from 'vitest';
import { reasonOf } from '../../src/panel/link/failure.ts';
import { createClient } from '../../src/videoos/index.ts';
import { running } from './running.ts';

const clientOf = (site) =>
  createClient({
    baseUrl: `${site.url}api/rooms/main`,
    headers: () => ({ authorization: `Bearer ${site.adminKey}` }),
  });

test('a traceroute that does not reach its target is a result, with its hops', async () => {
  const client = clientOf(await running());
  expect(await client.system.traceroute({ destination: '198.51.100.7' })).toMatchObject({
    success: false,
    hops: [{ address: '192.0.2.1' }, { address: '192.0.2.254' }],
  });
});

test('a 404 for one meeting or contact means that it is gone, and for a list that the device lacks it', async () => {
  const site = await running();
  const { calendar, directory } = clientOf(site);
  site.simulator.faults.add({ path: '/rest/directory/favorites', kind: 'status', status: 404 });
  const requests = [
    calendar.join('old'),
    calendar.getMeeting('old'),
    directory.getEntry('global', 'old'),
    directory.dialLocal('old', { action: 'dial' }),
    directory.setFavorite('local', 'old', { favorite: true }),
    directory.listFavorites(),
  ];
  expect(await Promise.all(requests.map((request) => request.catch(reasonOf)))).toEqual([
    ...Array(5).fill('gone'),
    'unsupported',
  ]);
});

async function contentLink(fault) {
  const site = await running();
  site.simulator.world.startCollaboration();
  const { url } = await site.json('POST', '/content-links', { pin: '0123' });
  const mend = site.simulator.faults.add({
    method: 'GET',
    path: '/rest/collaboration/content',
    kind: 'status',
    ...fault,
  });
  return { mend, open: (headers?) => fetch(new URL(url, site.url), { headers }) };
}

test('a content link waits for a file that is not ready yet', async () => {
  const { open } = await contentLink({ status: 204, times: 2 });
  expect((await (await open()).text()).slice(0, 2)).toBe('PK');
});

test.each([
  [204, 503, 'en-GB', /not ready yet.*<a href="">Try again/],
  [500, 502, 'nl, de-AT;q=0.8, en;q=0.5', /lang="de"[^]*nicht gesendet/],
])(
  'when the device keeps answering %i, a phone gets a page that says to try again',
  async (status, shown, language, words) => {
    const { open, mend } = await contentLink({ status });
    const page = await open({ 'accept-language': language });
    expect([page.status, page.headers.get('content-type')]).toEqual([
      shown,
      'text/html; charset=utf-8',
    ]);
    expect(await page.text()).toMatch(words);
    mend();
    expect((await (await open()).text()).slice(0, 2)).toBe('PK');
  },
);

test('joining a meeting that is gone reads the calendar anew', async () => {
  // At the real pace, the next regular read of the calendar is 20 s away.
  const site = await running({ pollMs: 500 });
  await site.sees({ meetings: expect.arrayContaining([expect.anything()]) });
  const [{ id }] = (await site.state()).meetings;
  site.simulator.world.setMeetings([]);
  expect(await clientOf(site).calendar.join(id).catch(reasonOf)).toBe('gone');
  await site.sees({ meetings: [] });
});
