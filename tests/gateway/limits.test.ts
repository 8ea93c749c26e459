import { expect, test } from 'vitest';
import { SENT_AT_HEADER } from '../../src/room/protocol.ts';
import { KNOWN, running, statusOf } from './running.ts';

const many = (count, ask) => Array.from({ length: count }, (_, at) => ask(at));

test('a body over the limit gets 413, announced or not', async () => {
  const site = await running();
  const send = (method, path, body) =>
    fetch(site.url + path, {
      method,
      body,
      duplex: 'half',
      headers: { authorization: `Bearer ${site.adminKey}` },
    }).then(statusOf);
  const big = Buffer.alloc(64_001, ' ');
  for (const path of ['api/pair', 'api/rooms/main/scenes', 'api/rooms/main/rest/conferences']) {
    expect(await send('POST', path, big)).toBe(413);
    expect(await send('POST', path, ReadableStream.from([big]))).toBe(413);
  }
  expect(await send('PUT', 'api/rooms/main/rest/directory/import', Buffer.alloc(10_000_001))).toBe(
    413,
  );
  expect(site.writes(/import|conferences/)).toEqual([]);
});

test('a reply over the limit fails that request alone', async () => {
  const site = await running();
  site.simulator.faults.add({
    path: '/rest/calllog/entries',
    kind: 'reply',
    body: ['x'.repeat(4_000_001)],
  });
  expect(await site.status('GET', '/rest/calllog/entries')).toBe(502);
  expect(await site.status('GET', '/rest/audio')).toBe(200);
});

test('a key that asks too fast gets 429, and others go on', async () => {
  const site = await running();
  const replies = [];
  for (let round = 0; round < 100 && !replies.some(({ status }) => status === 429); round += 1) {
    replies.push(...(await Promise.all(many(25, () => site.ask('POST', '/touch')))));
  }
  expect(replies.filter(({ ok }) => ok).length).toBeGreaterThan(100);
  expect(replies.find(({ status }) => status === 429).headers.get('retry-after')).toBe('1');
  expect(await site.status('POST', '/touch', undefined, site.adminKey)).toBe(204);
});

test('a key with too many requests open may still stop, mute and hide', async () => {
  const site = await running();
  const other = (await site.gateway.keys.pair('main')).key;
  const release = site.simulator.faults.add({ path: '/rest/calllog/entries', kind: 'hang' });
  const open = many(33, () => site.status('GET', '/rest/calllog/entries'));
  expect(await Promise.race(open)).toBe(429);
  expect(await site.status('POST', '/rest/audio/muted', false)).toBe(429);
  expect((await site.move('moveStart', 'MOVE_UP', { as: other })).ok).toBe(true);

  const late = { [SENT_AT_HEADER]: '1' };
  const safe = await Promise.all([
    ...many(40, () => site.ask('POST', '/rest/audio/muted', true, site.key, late)),
    site.ask('POST', '/rest/video/local/mute', { mute: true }, site.key, late),
    site.ask('POST', '/rest/cameras/near/1', { action: 'moveStop' }, site.key, late),
  ]);
  expect(safe.filter(({ ok }) => !ok)).toEqual([]);
  expect(site.device()).toMatchObject({ muted: true, videoHidden: true });
  release();
  await Promise.all(open);
});

test('long polls past the limit get 429, and the others their state', async () => {
  const site = await running({ pollMs: 2000 });
  await site.sees({
    shares: [],
    apps: KNOWN,
    calendar: KNOWN,
    mode: KNOWN,
    meetings: expect.any(Array),
  });
  const { version } = await site.state();
  const polls = many(74, () => site.status('GET', `/state?after=${version}`));
  expect(await Promise.race(polls)).toBe(429);
  expect(await site.status('GET', '/state', undefined, site.adminKey)).toBe(200);
  expect(
    (await Promise.all(polls)).filter((status) => status === 200).length,
  ).toBeGreaterThanOrEqual(64);
  expect(await site.status('GET', '/state')).toBe(200);
});

test('a command that was held up on its way to the gateway is not run', async () => {
  const site = await running();
  const late = { [SENT_AT_HEADER]: String(Date.now() - 5000) };
  expect(await site.status('POST', '/rest/conferences', { address: 'a' }, site.key, late)).toBe(
    409,
  );
  expect(site.writes('/rest/conferences')).toEqual([]);
});

test('stops for made-up cameras are bounded, and a real camera still steers', async () => {
  const site = await running();
  const replies = await Promise.all(
    many(60, (at) => site.move('moveStop', 'MOVE_UP', { path: `/rest/cameras/near/${100 + at}` })),
  );
  expect(replies.filter(({ status }) => status !== 400)).toHaveLength(24);
  expect((await site.move('moveStart', 'MOVE_UP')).ok).toBe(true);
});
