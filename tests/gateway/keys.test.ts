import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ADMIN_PIN } from '../support/site.ts';
import { KNOWN, running, skipAhead, statusOf } from './running.ts';

const MINUTE = 60_000;
const redeem = (site, code) =>
  fetch(`${site.url}api/pair`, { method: 'POST', body: JSON.stringify({ code }) });
const logged = (site) => site.logs.map((line) => JSON.parse(line));

test('a pairing code gives one working key, even to tries at the same moment', async () => {
  const site = await running();
  const { key, code } = await site.json('POST', '/panels', { name: 'Door' }, site.adminKey);
  const spaced = `${code.slice(0, 3)} ${code.slice(3)}`;
  const replies = await Promise.all([redeem(site, spaced), redeem(site, spaced)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 401]);
  const paired = await replies.find(({ ok }) => ok).json();
  expect(paired.room).toBe('main');
  expect((await site.state(paired.key)).access.level).toBe('panel');
  expect(Buffer.from(paired.key, 'base64url').length).toBeGreaterThanOrEqual(16);
  const kept = (await readFile(join(site.dataDir, 'keys.json'), 'utf8')) + site.logs.join();
  for (const secret of [key, paired.key, site.key]) expect(kept).not.toContain(secret);
});

test('a pairing code lasts 10 minutes', async () => {
  const site = await running();
  const [early, late] = [
    await site.gateway.keys.pair('main'),
    await site.gateway.keys.pair('main'),
  ];
  skipAhead(9 * MINUTE);
  expect((await redeem(site, early.code)).status).toBe(200);
  skipAhead(MINUTE);
  expect((await redeem(site, late.code)).status).toBe(401);
  expect(await site.status('GET', '/state', undefined, late.key)).toBe(200);
});

test('after five wrong codes even the right one must wait', async () => {
  const site = await running();
  const { code } = await site.gateway.keys.pair('main');
  const replies = await Promise.all(Array.from({ length: 8 }, () => redeem(site, 'wrong')));
  expect(replies.filter(({ status }) => status === 401)).toHaveLength(5);
  const refused = await redeem(site, code);
  expect([refused.status, refused.headers.has('retry-after')]).toEqual([429, true]);
  skipAhead(5000);
  expect((await redeem(site, code)).status).toBe(200);
});

test('all addresses together get 60 tries at a pairing code', async () => {
  const site = await running();
  const statuses = [];
  const startedAt = performance.now();
  for (let count = 0; count < 70; count += 1) {
    // The wait of one address follows the date, and the limit on all of them does not.
    if (count % 5 === 0) skipAhead(61 * MINUTE);
    statuses.push(await statusOf(await redeem(site, 'wrong')));
  }
  const refilled = Math.floor((performance.now() - startedAt) / 10_000);
  expect(statuses.slice(0, 60)).toEqual(Array(60).fill(401));
  expect(statuses.filter((status) => status === 429).length).toBeGreaterThanOrEqual(10 - refilled);
});

test('the PIN on a tablet with the link opens nothing on the tablet with the code', async () => {
  const site = await running();
  const { key: byLink, code } = await site.gateway.keys.pair('main', 'Door');
  const { key: byCode } = await (await redeem(site, code)).json();
  const settings = () =>
    Promise.all([byLink, byCode].map((as) => site.status('GET', '/panels', undefined, as)));
  await site.ask('POST', '/elevation', { pin: ADMIN_PIN }, byLink);
  expect(await settings()).toEqual([200, 403]);
  await site.ask('POST', '/elevation', { pin: ADMIN_PIN }, byCode);
  await site.ask('DELETE', '/elevation', undefined, byLink);
  expect(await settings()).toEqual([403, 200]);
  await site.gateway.keys.revoke(({ name }) => name === 'Door');
  expect(await settings()).toEqual([401, 401]);
});

test('a revoked tablet’s guests end with it, and those of another tablet stay', async () => {
  const site = await running();
  const other = (await site.gateway.keys.pair('main')).key;
  const invite = async (as) =>
    (await site.json('POST', '/guests', undefined, as)).url.split('#key=')[1];
  const guests = [await invite(site.key), await invite(other)];
  const { id } = site.gateway.keys.find(site.key);
  await site.ask('DELETE', `/panels/${id}`, undefined, site.adminKey);
  const unmute = (as) => site.status('POST', '/rest/audio/muted', false, as);
  expect([await unmute(guests[0]), await unmute(guests[1])]).toEqual([
    401,
    expect.toBeOneOf([200, 204]),
  ]);
  await site.sees({ guests: 1 }, other);
});

test('revoking a key ends its long poll, and a command whose body is still on its way', async () => {
  const site = await running();
  const slow = request(`${site.url}api/rooms/main/rest/audio/volume`, {
    method: 'POST',
    headers: { authorization: `Bearer ${site.key}`, expect: '100-continue' },
  });
  const answered = new Promise((resolve) =>
    slow.on('response', (reply) => resolve(reply.resume().statusCode)),
  );
  await new Promise((resolve) => slow.on('continue', resolve));
  const panels = await site.json('GET', '/panels', undefined, site.adminKey);
  const { id } = panels.find(({ name }) => name === 'Wall panel');
  const states = site.watch();
  await expect.poll(() => site.gateway.rooms.get('main').broadcast.waiting).toBe(1);

  expect(await site.status('DELETE', `/panels/${id}`, undefined, site.adminKey)).toBe(204);
  slow.end('7');
  expect([await answered, await site.status('GET', '/state')]).toEqual([401, 401]);
  await site.ask('POST', '/rest/audio/volume', 9, site.adminKey);
  await site.sees({ audio: { volume: 9 } }, site.adminKey);
  expect(states.map(({ audio }) => audio.volume)).not.toContain(9);
  expect(site.writes('/rest/audio/volume')).toHaveLength(1);
});

test('without a PIN nobody is elevated', async () => {
  const site = await running({ gateway: { adminPin: undefined } });
  for (const pin of ['', 'undefined'])
    expect(await site.status('POST', '/elevation', { pin })).toBe(403);
  expect((await site.state()).access).toEqual({ level: 'panel', elevated: false, pinSet: false });
});

test('the PIN raises one panel in its own room, until 5 minutes pass without admin work', async () => {
  const site = await running();
  const other = (await site.gateway.keys.pair('main')).key;
  const health = (as) => site.status('GET', '/rest/system/status', undefined, as);
  expect(await site.status('POST', '/elevation', { pin: ADMIN_PIN }, await site.guestKey())).toBe(
    403,
  );
  expect(await site.status('POST', '/elevation', { pin: ADMIN_PIN })).toBe(204);
  expect([await health(other), await site.raw('GET', '/metrics', site.key)]).toEqual([403, 403]);
  expect((await site.json('GET', '/panels')).map(({ level }) => level)).not.toContain('admin');
  const { id } = site.gateway.keys.find(site.adminKey);
  expect(await site.status('DELETE', `/panels/${id}`)).toBe(404);

  skipAhead(4 * MINUTE);
  expect(await health(site.key)).toBe(200);
  skipAhead(4 * MINUTE);
  await site.ask('POST', '/rest/audio/volume', 20);
  expect((await site.state()).access.elevated).toBe(true);
  skipAhead(MINUTE);
  expect(await health(site.key)).toBe(403);

  await site.ask('POST', '/elevation', { pin: ADMIN_PIN });
  await site.ask('DELETE', '/elevation');
  expect(await health(site.key)).toBe(403);
});

test('each wrong PIN after the fifth doubles the wait, for that key alone', async () => {
  const site = await running();
  const attempt = (pin, as?) => site.status('POST', '/elevation', { pin }, as);
  for (let count = 0; count < 5; count += 1) expect(await attempt('0')).toBe(403);
  expect(await attempt(ADMIN_PIN)).toBe(429);
  expect(await attempt(ADMIN_PIN, (await site.gateway.keys.pair('main')).key)).toBe(204);
  skipAhead(5000);
  expect(await attempt('0')).toBe(403);
  skipAhead(5000);
  expect(await attempt(ADMIN_PIN)).toBe(429);
  skipAhead(5000);
  expect(await attempt(ADMIN_PIN)).toBe(204);
  expect(site.logs.join()).not.toContain(ADMIN_PIN);
});

test('admin actions are logged with the name of the key, and without their body', async () => {
  const site = await running();
  const account = { domain: 'sip', username: 'room', password: 'calendar-secret' };
  await site.ask('POST', '/rest/calendar/discover', account, site.adminKey);
  await site.ask('POST', '/rest/system/mode/signage');
  await site.ask('POST', '/elevation', { pin: ADMIN_PIN });
  await site.ask('PUT', '/options', { theme: 'light' });
  expect(logged(site).filter(({ action }) => action)).toMatchObject([
    { key: 'AV desk', room: 'main', action: 'POST /rest/calendar/discover' },
    { key: 'Wall panel', room: 'main', action: 'PUT /options' },
  ]);
  expect(site.logs.join()).not.toContain('calendar-secret');
});

test('a guest sees no meeting or call, and ends with the panel’s word or after 2 hours', async () => {
  const site = await running();
  const invite = async () => (await site.json('POST', '/guests')).url.split('#key=')[1];
  const first = await invite();
  site.simulator.world.ring({ name: 'Secret client' });
  await site.sees({ guests: 1, meetings: expect.any(Array), calls: { parties: [{}] } });
  expect(await site.state(first)).toMatchObject({
    audio: KNOWN,
    meetings: null,
    calls: null,
    favourites: null,
  });
  await site.ask('DELETE', '/guests');
  expect(await site.status('GET', '/state', undefined, first)).toBe(401);

  const second = await invite();
  skipAhead(119 * MINUTE);
  expect(await site.status('GET', '/state', undefined, second)).toBe(200);
  skipAhead(MINUTE);
  expect(await site.status('GET', '/state', undefined, second)).toBe(401);
  await site.sees({ guests: 0 });
});
