import { expect, test, vi } from 'vitest';
import { IdempotencyRecord, KeyReusedError } from '../../src/gateway/idempotencyRecord.ts';
import { gatewayCall } from '../../src/panel/link/gatewayCall.ts';
import { areas } from '../../src/videoos/index.ts';
import { CAMERA, running } from './running.ts';

const DIAL = { address: 'lisbon@example.com', dialType: 'SIP', rate: 0 };
const keyed = (key) => ({ 'Idempotency-Key': key });
const whole = async (reply) => [
  reply.status,
  reply.headers.get('content-type'),
  await reply.text(),
];

test('a dial that is sent again, during or after the first, runs once and gets the same reply', async () => {
  const site = await running();
  const dial = () => site.ask('POST', '/rest/conferences', DIAL, site.key, keyed('a')).then(whole);
  const release = site.simulator.faults.add({
    method: 'POST',
    path: '/rest/conferences',
    kind: 'delayReply',
    ms: 60_000,
  });
  const both = [dial(), dial()];
  await expect.poll(() => site.writes('/rest/conferences')).toHaveLength(1);
  release();
  const [first, ...repeats] = [...(await Promise.all(both)), await dial()];
  expect(first).toEqual([200, 'application/json', expect.stringContaining('/connections/')]);
  expect(repeats).toEqual([first, first]);
  expect(site.writes('/rest/conferences')).toHaveLength(1);
});

test('a repeat gets the first failure too, and is not refused as late', async () => {
  const site = await running();
  site.simulator.faults.add({
    method: 'POST',
    path: '/rest/conferences',
    kind: 'halfBody',
    times: 1,
  });
  const dial = (more) =>
    site.ask('POST', '/rest/conferences', DIAL, site.key, { ...keyed('a'), ...more }).then(whole);
  const first = await dial({});
  expect(first[0]).toBe(502);
  expect(await dial({ 'roomdeck-sent-at': '1' })).toEqual(first);
  expect(site.device().connections).toHaveLength(1);
});

test('a key is refused for another request, but is free for another holder', async () => {
  const site = await running();
  const volume = (to, as = site.key) =>
    site.status('POST', '/rest/audio/volume', to, as, keyed('a'));
  expect([await volume(10), await volume(20), await volume(30, site.adminKey)]).toEqual([
    200, 422, 200,
  ]);
  expect(await site.json('POST', '/touch', undefined, site.key, keyed('a'))).toMatchObject({
    code: 'keyReused',
  });
  expect(await volume(10, 'no-such-key')).toBe(401);
  expect(await site.status('POST', '/touch', undefined, site.key, keyed('x'.repeat(256)))).toBe(
    400,
  );
  expect(site.writes('/rest/audio/volume').map(({ body }) => body)).toEqual([10, 30]);
});

test('the gateway’s own writes, uploads and pairing run once too', async () => {
  const site = await running();
  const { code } = await site.gateway.keys.pair('main');
  const xml = await (
    await site.ask('GET', '/rest/directory/export', undefined, site.adminKey)
  ).text();
  const send = (method, path, body, key = path) =>
    fetch(`${site.url}api${path}`, {
      method,
      body,
      headers: { authorization: `Bearer ${site.adminKey}`, ...keyed(key) },
    }).then(whole);
  for (const request of [
    ['POST', '/rooms/main/guests'],
    ['POST', '/rooms/main/touch'],
    ['POST', '/pair', JSON.stringify({ code })],
    ['PUT', '/rooms/main/rest/directory/import', xml + ' '.repeat(100_000)],
  ]) {
    const [first, second] = await Promise.all([send(...request), send(...request)]);
    expect([first[0] < 300, second]).toEqual([true, first]);
  }
  expect(site.gateway.keys.guestsOf('main')).toHaveLength(1);
  expect(site.writes('/rest/directory/import')).toHaveLength(1);
});

test('a stop is never answered from the record, nor refused for its key', async () => {
  const site = await running();
  const move = (action) =>
    site.status('POST', CAMERA, { action, direction: 'MOVE_LEFT' }, site.key, keyed('a'));
  await site.status('POST', '/touch', undefined, site.key, keyed('a'));
  for (const action of ['moveStart', 'moveStop', 'moveStart', 'moveStop']) {
    expect(await move(action)).toBe(200);
    await expect.poll(site.moving).toBe(action === 'moveStart' ? 'MOVE_LEFT' : null);
  }
});

test('the panel gives each write a key of its own, and a read none', async () => {
  const site = await running();
  const sent = vi.spyOn(globalThis, 'fetch');
  const call = gatewayCall(`${site.url}api/rooms/main`, site.key);
  await call(areas.audio.setVolume, 10);
  await call(areas.audio.setVolume, 10);
  await call(areas.audio.getVolume);
  const [one, two, read] = sent.mock.calls.map(([request]) =>
    request.headers.get('idempotency-key'),
  );
  expect([one.length > 16, one === two, read]).toEqual([true, false, null]);
  expect(site.writes('/rest/audio/volume')).toHaveLength(2);
});

function recording(options = {}) {
  const clock = { time: 0 };
  const record = new IdempotencyRecord({ now: () => clock.time, ...options });
  let runs = 0;
  const run = (key, { holder = 'wall', digest = '', work = async () => (runs += 1) } = {}) =>
    record.run({ holder, key, digest }, work);
  return { clock, run };
}

test('the record forgets a write 5 minutes after its end', async () => {
  const { clock, run } = recording();
  expect(await run('a')).toBe(1);
  clock.time = 299_999;
  expect(await run('a')).toBe(1);
  await expect(run('a', { digest: 'other' })).rejects.toThrow(KeyReusedError);
  clock.time = 300_000;
  expect(await run('a')).toBe(2);
});

test('the record keeps a holder’s last 2,000 writes, all that still run, and those of other holders', async () => {
  const { run } = recording();
  let finish;
  void run('slow', { work: () => new Promise((resolve) => (finish = resolve)) });
  await run('a', { holder: 'desk' });
  for (let at = 0; at < 2000; at += 1) await run(String(at));
  const slow = run('slow');
  finish('done');
  expect([await slow, await run('1'), await run('a', { holder: 'desk' })]).toEqual(['done', 3, 1]);
  expect(await run('0')).toBe(2002);
});

test('the record lets a write run again after a result that it must not keep', async () => {
  const { run } = recording({ keep: (result) => result > 1 });
  expect([await run('a'), await run('a'), await run('a')]).toEqual([1, 2, 2]);
});
