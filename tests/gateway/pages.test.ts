import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { running, tempFolder } from './running.ts';

const SCRIPT = 'console.log("panel");\n'.repeat(200);

async function withPanel(gateway = {}) {
  const panelDir = await tempFolder();
  await mkdir(join(panelDir, 'assets'));
  await writeFile(join(panelDir, 'index.html'), '<!doctype html><title>Panel</title>');
  await writeFile(join(panelDir, 'assets/main-abc.js'), SCRIPT);
  const site = await running({ gateway: { panelDir, ...gateway } });
  const get = (path, headers = {}) => fetch(site.url + path, { headers, redirect: 'manual' });
  return { site, get, asAdmin: { authorization: `Bearer ${site.adminKey}` } };
}

test('the page has a strict policy and is checked each time, and its assets are kept for good', async () => {
  const { get } = await withPanel();
  const page = await get('rooms/main/');
  expect(page.headers.get('content-security-policy')).toMatch(
    /default-src 'none'; script-src 'self';/,
  );
  expect(page.headers.get('content-security-policy')).not.toMatch(/unsafe|\*/);
  expect(page.headers.get('cache-control')).toBe('no-cache');
  expect((await get('overview/', { 'if-none-match': page.headers.get('etag') })).status).toBe(304);
  expect((await get('rooms/main/assets/main-abc.js')).headers.get('cache-control')).toContain(
    'immutable',
  );
});

test.each([
  ['gzip, br', 'br'],
  ['gzip, br;q=0', 'gzip'],
  ['identity', null],
])('a browser that accepts %s gets %s', async (accepted, encoding) => {
  const { get } = await withPanel();
  const reply = await get('rooms/main/assets/main-abc.js', { 'accept-encoding': accepted });
  expect(reply.headers.get('content-encoding')).toBe(encoding);
  expect(reply.headers.get('content-type')).toContain('javascript');
  expect(await reply.text()).toBe(SCRIPT);
});

test('redirects are relative and hold no key, and no path leaves the panel’s files', async () => {
  const { site, get } = await withPanel();
  expect((await get('')).headers.get('location')).toBe('rooms/main/');
  expect((await get('rooms/main')).headers.get('location')).toBe('./main/');
  for (const path of [
    '..%2F..%2Fkeys.json',
    'assets/../../../package.json',
    'assets/old.js',
    '%zz',
  ]) {
    expect(await site.raw('GET', `/rooms/main/${path}`), path).toBe(404);
  }
});

test('health needs no key, and does not depend on a device', async () => {
  const { site, get } = await withPanel();
  await site.simulator.world.unplug();
  expect(await (await get('healthz')).json()).toEqual({ status: 'ok' });
});

test('the overview and the metrics show each room’s call, faults and panels', async () => {
  const { site, get, asAdmin } = await withPanel();
  site.simulator.faults.add({ path: '/rest/video/local/mute', kind: 'status', status: 500 });
  await site.ask('POST', '/rest/conferences', { address: 'a@example.com' });
  const panels = [{ name: 'Wall panel', lastSeenAt: expect.any(Number) }];
  await expect
    .poll(async () => (await (await get('api/rooms', asAdmin)).json()).rooms)
    .toMatchObject([{ id: 'main', device: 'online', inCall: true, faults: ['video'], panels }]);
  const metrics = await (await get('metrics', asAdmin)).text();
  for (const name of ['online', 'in_call', 'faults'])
    expect(metrics).toContain(`roomdeck_room_${name}{room="main"} 1`);
  expect(metrics).toContain('process_cpu_seconds_total');
});

test('a download that its reader abandons frees the device’s connection', async () => {
  const { site, asAdmin } = await withPanel();
  site.simulator.faults.add({ path: '/rest/system/logs', kind: 'trickle', ms: 60_000, times: 1 });
  const reader = new AbortController();
  const url = `${site.url}api/rooms/main/rest/system/logs`;
  fetch(url, { headers: asAdmin, signal: reader.signal }).catch(() => {});
  await expect
    .poll(() => site.simulator.requests.some(({ path }) => path.endsWith('/logs')))
    .toBe(true);
  reader.abort();
  expect((await (await fetch(url, { headers: asAdmin })).arrayBuffer()).byteLength).toBeGreaterThan(
    1000,
  );
});
