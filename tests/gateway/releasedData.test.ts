// `data-v1-full` is a data folder as a running gateway of the first release wrote it.
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { ADMIN_PIN } from '../support/site.ts';
import { running, skipAhead, tempFolder } from './running.ts';

const FIXTURE = fileURLToPath(new URL('../fixtures/data-v1-full', import.meta.url));
const WRITTEN_AT = 1798165537000;
const SECRETS = {
  wall: '1lE4EwuD6E7Xh4gYFM6Coviepqm2RPpW',
  admin: '8TszG6st-3KyuInO-U64gahiPNOroRhu',
  doorByLink: 'Q0qez7KgLKvrTlQH1u4AUjoWebMcRMLE',
  doorByCode: 'r-egNMQcTFhfWufETyKOYyrs-jhih339',
  guest: 'Q5YMLa_RpODiVEzfaHi6aBIvUmXnbIOw',
};

const stored = async (name, folder = FIXTURE) =>
  JSON.parse(await readFile(join(folder, name), 'utf8'));

async function upgraded() {
  // Its guest key lasts 2 hours.
  skipAhead(WRITTEN_AT - Date.now());
  const site = await running();
  await site.gateway.close();
  await cp(FIXTURE, site.dataDir, { recursive: true });
  await site.reopen();
  return site;
}

test('every file keeps all that it holds when it is read and saved again', async () => {
  const path = await tempFolder();
  await cp(FIXTURE, path, { recursive: true });
  const folder = new DataFolder(path);
  for (const [name, file] of Object.entries({
    'keys.json': folder.keys,
    'pins.json': folder.pins,
    'gateway.json': folder.served,
    'rooms/main.json': folder.room('main'),
    'problems/main.json': folder.reports('main'),
    'moves/main.json': folder.moves('main'),
  })) {
    await file.update((data) => data);
    expect(await stored(name, path), name).toMatchObject(await stored(name));
  }
});

test('the gateway shows its scenes with their cameras, its options and its problem reports', async () => {
  const site = await upgraded();
  const { presetNames, scenes, options } = await stored('rooms/main.json');
  await site.sees({ device: 'online', presetNames, scenes, options, guests: 1 }, SECRETS.wall);
  const headers = { authorization: `Bearer ${SECRETS.admin}` };
  const { rooms } = await (await fetch(`${site.url}api/rooms`, { headers })).json();
  expect(rooms[0].problems).toMatchObject((await stored('problems/main.json')).reports);
  await expect.poll(site.moves).toContain('moveStop MOVE_LEFT');
});

test('its host key and certificate stay pinned', async () => {
  const path = await tempFolder();
  await writeFile(join(path, 'pins.json'), await readFile(join(FIXTURE, 'pins.json')));
  const folder = new DataFolder(path);
  const room = { device: '127.0.0.1:43211', ssh: 45769, tls: { mode: 'pinned' } };
  const pins = [folder.hostKeyOf(room, () => {}), folder.tlsOf(room, () => {}).pin];
  expect(await Promise.all(pins.map((pin) => pin.pinFirst('another')))).toEqual(
    Object.values((await stored('pins.json')).pins),
  );
});

test('two tablets on one of its keys do not share the PIN, and its guest ends with a panel', async () => {
  const site = await upgraded();
  const status = (path, as) => site.status('GET', path, undefined, SECRETS[as]);
  await site.ask('POST', '/elevation', { pin: ADMIN_PIN }, SECRETS.doorByLink);
  expect([await status('/panels', 'doorByLink'), await status('/panels', 'doorByCode')]).toEqual([
    200, 403,
  ]);
  expect(await status('/state', 'guest')).toBe(200);
  await site.gateway.keys.revoke(({ name }) => name === 'Wall panel');
  expect(await status('/state', 'guest')).toBe(401);
});
