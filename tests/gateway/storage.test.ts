import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmod,
  chown,
  cp,
  mkdir,
  readdir,
  readFile,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Keys } from '../../src/gateway/access/keys.ts';
import { startGateway } from '../../src/gateway/gateway.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { RoomLocks } from '../../src/gateway/storage/roomLocks.ts';
import { running, tempFolder } from './running.ts';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, writeFile: vi.fn(real.writeFile) };
});

const FILES = ['keys.json', 'pins.json', 'gateway.json', 'rooms/main.json', 'problems/main.json'];

/** Arguments for a Node that runs `code` with `file`, the stored file of a room. */
const script = (folder, code) => [
  ...['--import', 'tsx', '--input-type=module', '-e'],
  `import { DataFolder } from './src/gateway/storage/dataFolder.ts';
   const file = new DataFolder(${JSON.stringify(folder)}).room('main');
   const save = (name) => file.update((data) => ({ ...data, presetNames: { 0: name } }));
   ${code}`,
];

test('a data folder of format 1 opens, with all that it holds', async () => {
  const site = await running();
  await site.gateway.close();
  await cp(new URL('../fixtures/data-v1', import.meta.url), site.dataDir, { recursive: true });
  await site.reopen();
  const { presetNames, scenes, options } = JSON.parse(
    await readFile(join(site.dataDir, 'rooms/main.json'), 'utf8'),
  );
  await site.sees(
    { device: 'online', presetNames, scenes, options, guests: 0 },
    'fixture-panel-key',
  );
  await site.sees({ access: { level: 'admin' } }, 'fixture-admin-key');
  expect(new DataFolder(site.dataDir).pins.value.pins['192.0.2.20:443']).toMatch(/^AB:/);
  await expect.poll(site.moves).toContain('moveStop MOVE_LEFT');
});

test('a damaged or newer file stops the start by its name, and is left as it is', async () => {
  const site = await running();
  await site.gateway.close();
  const wrong = JSON.stringify({
    version: 1,
    keys: 1,
    pins: 1,
    rooms: 1,
    scenes: 1,
    reports: 1,
  });
  for (const path of FILES.map((name) => join(site.dataDir, name))) {
    await mkdir(dirname(path), { recursive: true });
    for (const text of ['', '{"version":1,', 'null', '{}', wrong, '{"version":2}']) {
      await writeFile(path, text);
      const cause = text.includes('2') ? 'has format 2' : 'is damaged';
      await expect(site.reopen()).rejects.toThrow(`${path} ${cause}`);
      expect(await readFile(path, 'utf8')).toBe(text);
    }
    await writeFile(path, '{"version":1}');
  }
  await site.reopen();
});

test('a key file that is damaged under a running gateway locks nobody out, and is not overwritten', async () => {
  const site = await running();
  await writeFile(join(site.dataDir, 'keys.json'), 'oops');
  expect([await site.status('GET', '/state'), await site.status('POST', '/guests')]).toEqual([
    200, 507,
  ]);
  expect(await readFile(join(site.dataDir, 'keys.json'), 'utf8')).toBe('oops');
});

test('every file is for its owner alone', async () => {
  const site = await running();
  await site.ask('PUT', '/presets/0/name', { name: 'Wide' });
  await site.ask('POST', '/problems', { kind: 'sound' });
  await site.move('moveStart', 'MOVE_UP');
  await site.gateway.close();
  for (const name of FILES)
    expect((await stat(join(site.dataDir, name))).mode & 0o777, name).toBe(0o600);
});

test.runIf(process.getuid?.() === 0)(
  'what root saves belongs to the owner of the folder',
  async () => {
    const folder = await tempFolder();
    await chown(folder, 1234, 1234);
    await new Keys(new DataFolder(folder).keys).pair('main');
    expect(await stat(join(folder, 'keys.json'))).toMatchObject({ uid: 1234, gid: 1234 });
  },
);

test('writers that share a file lose nothing of each other’s', async () => {
  const folder = await tempFolder();
  await Promise.all(
    Array.from({ length: 12 }, () => new Keys(new DataFolder(folder).keys).pair('main')),
  );
  expect(new Set(new DataFolder(folder).keys.value.keys.map(({ name }) => name)).size).toBe(12);
});

test('a kill during a save leaves the old data or the new, and the next save works', async () => {
  const folder = await tempFolder();
  const code = `for (let at = 0; ; at++) { await save(String(at % 10).repeat(2e6)); console.log(at); }`;
  const child = spawn(process.execPath, script(folder, code));
  await once(child.stdout, 'data');
  const drafts = async () =>
    (await readdir(join(folder, 'rooms'))).some((name) => name.endsWith('.tmp'));
  await expect
    .poll(drafts, { interval: 1 })
    .toBe(true)
    .finally(() => child.kill('SIGKILL'));
  await once(child, 'close');
  const file = new DataFolder(folder).room('main');
  expect(file.value.presetNames[0]).toHaveLength(2e6);
  await file.update((data) => ({ ...data, presetNames: {} }));
  expect(new DataFolder(folder).room('main').value.presetNames).toEqual({});
});

test('a disk that fills up in the middle of a save keeps the old data', async () => {
  const folder = await tempFolder();
  const code = `await save('old'); await save('x'.repeat(3e6)).catch((error) => console.log(error.message));`;
  const limited = [
    '-c',
    'ulimit -f 1000 && exec "$@"',
    'sh',
    process.execPath,
    ...script(folder, code),
  ];
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stdout).toContain('Cannot save');
  expect(new DataFolder(folder).room('main').value.presetNames).toEqual({ 0: 'old' });
  expect(await readdir(join(folder, 'rooms'))).toEqual(['main.json']);
});

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
])('%s gives a clear error, and the room runs on', async (code, words) => {
  const site = await running();
  const failing = vi.mocked(writeFile).mockRejectedValue(Object.assign(new Error(), { code }));
  const refusal = await site.json('PUT', '/presets/0/name', { name: 'Wide' });
  const moved = await site.move('moveStart', 'MOVE_UP');
  failing.mockReset();
  expect(refusal).toMatchObject({
    status: 507,
    code: 'cannotSave',
    detail: expect.stringContaining(words),
  });
  expect([moved.ok, (await site.state()).presetNames]).toEqual([true, {}]);
});

test('a folder that may not be written fails a save with its cause, at the first try', async () => {
  const folder = await tempFolder();
  await mkdir(join(folder, 'rooms'), { mode: 0o555 });
  await chmod(folder, 0o555);
  onTestFinished(() => chmod(folder, 0o700));
  const code = `import { createHook } from 'node:async_hooks';
    if (process.getuid() === 0) process.setuid(65534);
    let pauses = 0;
    createHook({ init: (_, type) => (pauses += type === 'Timeout') }).enable();
    await save('new').catch((error) => console.log(error.message, 'Pauses:', pauses));`;
  const { stdout } = spawnSync(process.execPath, script(folder, code), { encoding: 'utf8' });
  expect(stdout).toMatch(/^Cannot save .*main\.json: permission is denied.* Pauses: 0\n$/);
});

test('a second gateway may share the folder, but not a room id', async () => {
  const site = await running();
  const link = join(await tempFolder(), 'link');
  await symlink(site.dataDir, link);
  const open = (id) =>
    startGateway({
      host: '127.0.0.1',
      port: 0,
      rooms: [{ ...site.config, id }],
      folder: new DataFolder(link),
      panelDir: '',
      log: pino({ enabled: false }),
    });
  await expect(open('main')).rejects.toThrow(/already serves the room "main".*--data-dir/);
  expect(site.device().logins).toBe(1);

  const second = await open('other');
  onTestFinished(() => second.close());
  await expect(second.reload([site.config])).rejects.toThrow('--data-dir');
  expect(second.rooms.list().map(({ id }) => id)).toEqual(['other']);
  await site.gateway.reload([{ ...site.config, id: 'renamed' }]);
  await second.reload([site.config]);
  expect(second.rooms.get('main')).toBeDefined();
});

test('where a room’s lock is a socket file, one that a kill left behind is taken over', async () => {
  const folder = await tempFolder();
  const code = `import { RoomLocks } from './src/gateway/storage/roomLocks.ts';
    await new RoomLocks(${JSON.stringify(folder)}, 'darwin').take(['main']);
    process.kill(process.pid, 'SIGKILL');`;
  expect(spawnSync(process.execPath, script(folder, code)).signal).toBe('SIGKILL');
  const locks = new RoomLocks(folder, 'darwin');
  await locks.take(['main']);
  onTestFinished(() => locks.keepOnly([]));
  await expect(new RoomLocks(folder, 'darwin').take(['main'])).rejects.toThrow('--data-dir');
});
