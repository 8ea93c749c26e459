import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DataFolder } from '../../../src/gateway/storage/dataFolder.ts';
import { running } from '../running.ts';
import { projectorOf } from '../actions/servers.ts';

async function reporting(options?) {
  const site = await running(options);
  const get = (path) =>
    fetch(site.url + path, { headers: { authorization: `Bearer ${site.adminKey}` } });
  return Object.assign(site, {
    report: (body, as?) => site.status('POST', '/problems', body, as),
    reports: async () => (await (await get('api/rooms')).json()).rooms[0].problems,
    metrics: async () => (await get('metrics')).text(),
  });
}

test("a report keeps the room's health of that moment, through a restart, until staff clear it", async () => {
  const projector = await projectorOf();
  projector.errors = '020000';
  const site = await reporting({ room: { displays: [projector.config] } });
  site.simulator.world.remote({ muted: true, volume: 7 });
  site.simulator.world.setMicrophones(0);
  await site.sees({ audio: { microphones: 0 }, displays: [{ faults: ['lamp'] }] });
  const note = '<b>=1+1</b> "Süd" 🎤\nsecond line';
  expect(await site.report({ kind: 'sound', note })).toBe(204);
  expect(await site.metrics()).toContain('roomdeck_problem_reports_total{room="main"} 1');
  expect(site.logs.join()).not.toContain('Süd');

  site.simulator.world.remote({ muted: false });
  await site.gateway.close();
  await site.reopen();
  const [report] = await site.reports();
  expect(report).toMatchObject({
    kind: 'sound',
    note,
    health: {
      ...{ device: 'online', noMicrophone: true, muted: true, volume: 7 },
      displays: [{ name: 'Projector', power: 'off', faults: ['lamp'] }],
    },
  });
  expect(await site.metrics()).toContain('roomdeck_problems_open{room="main"} 1');

  expect(await site.status('DELETE', `/problems/${report.id}`)).toBe(403);
  expect(await site.status('DELETE', `/problems/${report.id}`, undefined, site.adminKey)).toBe(204);
  expect(await site.reports()).toEqual([]);
});

test('a data folder of format 1 takes a report, and keeps its room file as it is', async () => {
  const site = await reporting();
  await site.gateway.close();
  const released = new URL('../../fixtures/data-v1/', import.meta.url);
  await cp(released, site.dataDir, { recursive: true });
  await site.reopen();
  expect(await site.report({ kind: 'call' }, 'fixture-panel-key')).toBe(204);
  expect(site.gateway.rooms.get('main').reports.open).toMatchObject([{ kind: 'call' }]);
  expect(await readFile(join(site.dataDir, 'rooms/main.json'))).toEqual(
    await readFile(new URL('rooms/main.json', released)),
  );
});

test('a report can be made while the video system is off', async () => {
  const site = await reporting();
  await site.simulator.world.unplug();
  await site.sees({ device: 'unreachable' });
  await site.report({ kind: 'other' });
  expect(await site.reports()).toMatchObject([{ health: { device: 'unreachable', muted: null } }]);
});

test('refuses a guest, a wrong kind, a note over 500 characters, and the eleventh at once', async () => {
  const site = await reporting();
  expect(await site.report({ kind: 'call' }, await site.guestKey())).toBe(403);
  for (const wrong of [{ kind: 'smell' }, { note: 'x'.repeat(501) }, { note: '\x1b[2J' }]) {
    expect(await site.report({ kind: 'call', ...wrong })).toBe(400);
  }
  const body = { kind: 'call', note: 'x'.repeat(500) };
  const statuses = await Promise.all(Array.from({ length: 11 }, () => site.report(body)));
  expect(statuses.sort()).toEqual([...Array(10).fill(204), 429]);
  expect(await site.reports()).toHaveLength(10);
});

test('keeps 100 open reports, and refuses more without losing one', async () => {
  const site = await reporting();
  await site.report({ kind: 'call' });
  await new DataFolder(site.dataDir).reports('main').update(({ reports: [first] }) => ({
    reports: Array.from({ length: 99 }, (_, at) => ({ ...first, id: String(at) })),
  }));
  expect([await site.report({ kind: 'sound' }), await site.report({ kind: 'other' })]).toEqual([
    204, 429,
  ]);
  const reports = await site.reports();
  expect([reports.length, reports[0].id, reports[99].kind]).toEqual([100, '0', 'sound']);
});

test('says so when the report cannot be saved', async () => {
  const site = await reporting();
  await writeFile(join(site.dataDir, 'problems'), 'not a folder');
  expect(await site.report({ kind: 'call' })).toBe(507);
  expect(await site.reports()).toEqual([]);
});
