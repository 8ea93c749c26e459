import { execFileSync, spawnSync } from 'node:child_process';
import { lookup } from 'node:dns/promises';
import * as fs from 'node:fs';
import { mkdir, readdir, readFile, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Keys } from '../../src/gateway/access/keys.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { KNOWN, running, tempFolder } from './running.ts';

const disk = vi.hoisted(() => ({ stall: undefined, blockingCalls: [] }));

vi.mock('node:fs', async (original) => {
  const noted = ([name, real]) => [
    name,
    name.endsWith('Sync')
      ? (...args) => (disk.blockingCalls.push(`${name} ${args[0]}`), real(...args))
      : real,
  ];
  return Object.fromEntries(Object.entries(await original()).map(noted));
});

vi.mock('node:fs/promises', async (original) => {
  const stalling = ([name, real]) => [
    name,
    typeof real === 'function' ? vi.fn(async (...args) => (await disk.stall, real(...args))) : real,
  ];
  return Object.fromEntries(Object.entries(await original()).map(stalling));
});

/** No call to the disk ends until the returned function is called. */
function stall() {
  let resume;
  disk.stall = new Promise((resolve) => (resume = resolve));
  onTestFinished(() => resume());
  return resume;
}

/** Writes fail until the returned function is called. A full disk still takes an empty file. */
function refuseWrites(code: 'ENOSPC' | 'EROFS') {
  const real = vi.mocked(writeFile).getMockImplementation();
  vi.mocked(writeFile).mockImplementation((path, text, options) =>
    code === 'ENOSPC' && text === ''
      ? real(path, text, options)
      : Promise.reject(Object.assign(new Error(), { code })),
  );
  const mend = () => void vi.mocked(writeFile).mockImplementation(real);
  onTestFinished(mend);
  return mend;
}

const keysOfAnotherProcess = (site) => new Keys(new DataFolder(site.dataDir).keys);
const revoke = (site) =>
  site.ask('DELETE', `/panels/${site.gateway.keys.find(site.key).id}`, undefined, site.adminKey);
const storedKeys = (site) => readFile(join(site.dataDir, 'keys.json'), 'utf8');

test('no request, save or reload makes a call to the disk that blocks the process', async () => {
  const site = await running();
  disk.blockingCalls.length = 0;
  await site.move('moveStart', 'MOVE_UP');
  await site.move('moveStop', 'MOVE_UP');
  await site.ask('PUT', '/presets/0/name', { name: 'Wide' });
  await site.ask('POST', '/problems', { kind: 'sound' });
  await site.ask('POST', '/guests');
  await site.ask('GET', '/state', undefined, 'unknown');
  await site.raw('GET', '/api/rooms');
  await site.gateway.reload([
    { ...site.config, name: 'Renamed' },
    { ...site.config, id: 'new' },
  ]);
  await site.sees({ name: 'Renamed', device: 'online', presetNames: { 0: 'Wide' } });
  expect(disk.blockingCalls).toEqual([]);
});

test('on a stalled disk, only a request that saves waits', async () => {
  const site = await running();
  const guest = await site.guestKey();
  const resume = stall();
  const saved = site.status('PUT', '/presets/0/name', { name: 'Wide' });
  const replies = [
    await site.move('moveStart', 'MOVE_UP'),
    await site.move('moveStop', 'MOVE_UP'),
    await site.ask('POST', '/rest/audio/muted', true, guest),
    await site.ask('GET', '/state'),
    await site.ask('GET', '/panels', undefined, site.adminKey),
  ];
  expect(replies.filter(({ ok }) => !ok)).toEqual([]);
  expect([await site.raw('GET', '/api/rooms'), await site.raw('GET', '/metrics')]).toEqual([
    200, 200,
  ]);
  expect(await site.status('GET', '/state', undefined, 'unknown')).toBe(401);
  const pairing = await fetch(`${site.url}api/pair`, { method: 'POST', body: '{"code":"1"}' });
  expect([pairing.status, site.moving()]).toEqual([401, null]);
  resume();
  expect(await saved).toBe(204);
});

test('a device that is new to a stalled disk is reached, and its certificate is pinned later', async () => {
  const site = await running();
  const resume = stall();
  const { pin } = site.gateway.folder.tlsOf({ ...site.config, device: '192.0.2.9' }, () => {});
  expect([await pin.pinFirst('AA'), await pin.pinFirst('BB')]).toEqual(['AA', 'AA']);
  resume();
  await expect.poll(() => new DataFolder(site.dataDir).pins.value.pins['192.0.2.9:443']).toBe('AA');
});

test('saves that hang in many rooms leave a thread for looking up a device’s name', async () => {
  const folder = new DataFolder(await tempFolder());
  const files = Array.from({ length: 8 }, (_, at) => folder.room(`room-${at}`));
  // Whoever opens a pipe waits in the kernel, as on a stalled disk.
  const pipe = join(folder.path, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const real = vi.mocked(writeFile).getMockImplementation();
  vi.mocked(writeFile).mockClear();
  vi.mocked(writeFile).mockImplementation((...args) => real(pipe, '').then(() => real(...args)));
  const saves = Promise.all(files.map((file) => file.update((data) => data)));
  onTestFinished(async () => {
    const reader = fs.openSync(pipe, 'r+');
    await saves;
    fs.closeSync(reader);
    vi.mocked(writeFile).mockImplementation(real);
  });
  await expect.poll(() => files.every(({ path }) => fs.existsSync(`${path}.lock`))).toBe(true);
  await expect.poll(() => vi.mocked(writeFile).mock.calls.length).toBeGreaterThan(0);
  await folder.keys.load();
  expect(await lookup('localhost')).toHaveProperty('address');
});

test('a key and a pairing code from another process work at once', async () => {
  const site = await running();
  for (let count = 0; count < 3; count += 1) {
    const { key } = await keysOfAnotherProcess(site).pair('main');
    expect(await site.status('GET', '/state', undefined, key)).toBe(200);
    const { code } = await keysOfAnotherProcess(site).pair('main');
    const body = JSON.stringify({ code });
    expect((await fetch(`${site.url}api/pair`, { method: 'POST', body })).status).toBe(200);
  }
});

test.each(['free', 'full'])(
  'a key that another process revokes on a %s disk ends its long poll within 1 s',
  async (space) => {
    const site = await running();
    if (space === 'full') refuseWrites('ENOSPC');
    await keysOfAnotherProcess(site).revoke(({ name }) => name === 'Wall panel');
    const revokedAt = performance.now();
    let reply = await site.ask('GET', '/state');
    while (reply.ok) reply = await site.ask('GET', `/state?after=${(await reply.json()).version}`);
    expect(reply.status).toBe(401);
    expect(performance.now() - revokedAt).toBeLessThan(1000);
  },
);

test('a key that is revoked on a full disk stays so after a restart, and is saved when there is space', async () => {
  const site = await running();
  const mend = refuseWrites('ENOSPC');
  expect([(await revoke(site)).status, await site.status('GET', '/state')]).toEqual([204, 401]);
  await site.gateway.close();
  await site.reopen();
  await site.sees({ audio: KNOWN }, site.adminKey);
  expect(await site.status('GET', '/state')).toBe(401);
  expect(await storedKeys(site)).toContain('Wall panel');
  mend();
  await expect.poll(() => storedKeys(site)).not.toContain('Wall panel');
  await expect.poll(async () => (await readdir(site.dataDir)).join()).not.toContain('revoked');
});

test('a disk that takes nothing ends the key all the same, and the reply says for how long', async () => {
  const site = await running();
  const mend = refuseWrites('EROFS');
  expect(await (await revoke(site)).json()).toMatchObject({
    status: 507,
    detail: expect.stringMatching(/read-only.*has ended, but returns if the gateway restarts/),
  });
  expect(await site.status('GET', '/state')).toBe(401);
  mend();
  await expect.poll(() => storedKeys(site)).not.toContain('Wall panel');
});

test('a key that is revoked on a stalled disk ends before the reply', async () => {
  const site = await running();
  const resume = stall();
  const revoked = revoke(site);
  await expect.poll(() => site.status('GET', '/state')).toBe(401);
  resume();
  expect((await revoked).status).toBe(204);
});

test('the command revokes a key where no file may grow', async () => {
  const site = await running();
  const command = [process.execPath, 'dist/cli/main.js', 'panels', 'revoke', 'Wall panel'];
  const { status, stdout } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 0 && exec "$@"', 'sh', ...command, '--data-dir', site.dataDir],
    { encoding: 'utf8' },
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('Revoked Wall panel')]);
  await expect.poll(() => site.status('GET', '/state')).toBe(401);
});

test.each([4, 86_400])('a lock that is dated %i s ahead does not block a save', async (seconds) => {
  const folder = new DataFolder(await tempFolder());
  const lock = join(folder.path, 'keys.json.lock');
  await mkdir(lock);
  const ahead = new Date(Date.now() + seconds * 1000);
  await utimes(lock, ahead, ahead);
  await new Keys(folder.keys).pair('main');
  await expect(stat(lock)).rejects.toThrow('ENOENT');
});
