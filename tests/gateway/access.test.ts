import { expect, test } from 'vitest';
import * as routes from '../../src/room/api/routes.ts';
import * as staffRoutes from '../../src/room/api/staffRoutes.ts';
import { areas, operations } from '../../src/videoos/index.ts';
import { running, statusOf } from './running.ts';

const filled = (path) => path.replace('{serverId}', 'global').replace(/\{\w+\}/g, '1');
const own = Object.entries({ ...routes, ...staffRoutes }).filter(([, route]) => 'method' in route);
const ofRoom = own.filter(([name]) => !['redeemCode', 'listRooms'].includes(name));

// Written out apart from the policy, so that each checks the other. The rest is for panels.
const LEVELS = {
  guest: `audio.get audio.getMuted audio.setMuted audio.getVolume audio.setVolume cameras.listNear
    cameras.listNearPeople cameras.getNear cameras.moveNear cameras.getSelectedPeople
    cameras.moveSelectedPeople cameras.listPresets cameras.getPreset cameras.startTracking
    cameras.stopTracking own.getState own.touch`,
  admin: `audio.act audio.actOnFence audio.listMeters calendar.discover collaboration.saveStatus
    directory.exportXml directory.importXml directory.createLocal directory.deleteLocal
    directory.updateLocal directory.moveLocalFavorite directory.moveFavorite
    directory.actOnLocalMembers directory.actOnMembers system.getController system.setController
    system.listGatekeepers system.downloadLogs system.showEnvironmentApp system.hideEnvironmentApp
    system.listEnvironmentApps system.getSignage system.startSignage system.stopSignage system.ping
    system.traceroute system.reboot system.resetSettings system.listSipServers system.listStatus
    system.setTime own.setOptions own.listPanels own.pairPanel own.revokePanel`,
  nobody: 'session.logIn session.logOut',
};

test('every route under /api but pairing answers 401 without a valid key', async () => {
  const site = await running();
  const routes = [
    ...[...operations, ...ofRoom.map(([, route]) => route)].map(({ method, path }) => [
      method,
      `api/rooms/main${filled(path)}`,
    ]),
    ...['api/rooms', 'api/rooms/none/state', 'api/pair', 'api/x', 'metrics'].map((p) => ['GET', p]),
  ];
  for (const [method, path] of routes) {
    const reply = await fetch(site.url + path, { method });
    expect([path, reply.status, (await reply.json()).code]).toEqual([path, 401, 'noKey']);
  }
  for (const authorization of ['Bearer', `Bearer ${site.key}x`, `Basic ${site.key}`, site.key]) {
    const reply = await fetch(`${site.url}api/rooms/main/state?key=${site.key}`, {
      headers: { authorization },
    });
    expect(reply.status).toBe(401);
    expect(reply.headers.get('content-type')).toBe('application/problem+json');
    expect(reply.headers.get('www-authenticate')).toBe('Bearer');
  }
});

test('each operation opens at its own level and above, and no lower', async () => {
  const site = await running();
  // Whatever is let through then fails, and changes nothing.
  site.simulator.faults.add({ path: /^\/rest\/(?!session)/, kind: 'status', status: 404 });
  const named = Object.entries({ ...areas, own: Object.fromEntries(ofRoom) }).flatMap(
    ([area, ops]) => Object.entries(ops).map(([name, op]) => [`${area}.${name}`, op]),
  );
  const keys = { guest: await site.guestKey(), panel: site.key, admin: site.adminKey };
  const found = { guest: [], panel: [], admin: [], nobody: [] };
  // It would end the guest's key.
  named.sort(([a], [b]) => Number(a === 'own.endGuests') - Number(b === 'own.endGuests'));
  for (const [name, { method, path }] of named) {
    const opens = [];
    for (const [level, key] of Object.entries(keys)) {
      const status = await site.status(method, filled(path), undefined, key);
      expect([name, [401, 429, 500].includes(status)]).toEqual([name, false]);
      if (status !== 403) opens.push(level);
    }
    expect(Object.keys(keys).slice(3 - opens.length), name).toEqual(opens);
    found[opens[0] ?? 'nobody'].push(name);
  }
  for (const [level, names] of Object.entries(LEVELS)) {
    expect(found[level].sort()).toEqual(names.split(/\s+/).sort());
  }
  expect(found.panel).toEqual(expect.arrayContaining(['conferences.dial', 'own.runScene']));
});

test('a route that does several things is opened by action', async () => {
  const site = await running();
  const guest = await site.guestKey();
  const preset = (action, as) =>
    site.status('POST', '/rest/cameras/near/presets/1', { action }, as);
  expect(await preset('activate', guest)).toBeLessThan(300);
  expect([await preset('store', guest), await preset('clear', guest)]).toEqual([403, 403]);
  expect(await site.status('POST', '/rest/audio', { action: 'playTestTone' })).toBe(403);
  expect(await site.status('POST', '/rest/audio', { action: 'playDTMF', dtmfChar: '1' })).not.toBe(
    403,
  );
  expect(await site.status('POST', '/rest/system/reboot', { action: 'reboot' })).toBe(403);
  expect(site.device().reboots).toBe(0);
});

test('a key opens no other room, and does not show which rooms exist', async () => {
  const site = await running();
  await site.gateway.reload([site.config, { ...site.config, id: 'lab' }]);
  for (const key of [site.key, await site.guestKey()]) {
    for (const path of ['lab/state', 'lab/rest/audio', 'none/state', 'MAIN/state']) {
      expect(await site.raw('GET', `/api/rooms/${path}`, key), path).toBe(403);
    }
    expect(await site.raw('GET', '/api/rooms/main/../lab/state', key)).toBe(403);
    expect(await site.raw('GET', '/api/rooms', key)).toBe(403);
  }
  expect(await site.raw('GET', '/api/rooms/lab/state')).toBe(200);
  expect(await site.raw('GET', '/api/rooms/none/state')).toBe(404);
});

test('no spelling of a session, config or undeclared route reaches the device', async () => {
  const site = await running();
  const paths = `session session/sessions current/session/sessions current/audio config config/x
    SESSION Audio audio/ audio// /audio %61udio audio%2Fmuted audio;x audio%00 conferences/active
    conferences/ACTIVE conferences/%61ctive conferences/../session conferences/%2e%2e/session
    conferences/..%2Fsession conferences/..%5Csession conferences/1%2F..%2F..%2Fconfig
    conferences/%2e%2e conferences/. conferences/%zz calendar/meetings/..%2F..%2Fsession
    calendar/meetings/%252e%252e%252fsession calendar/meetings/..; directory/local/entries/x%2F..%2F..
    directory/..%2Fcurrent/entries/1 cameras/near/..%2F..%2Fconfig ../rest/session`.split(/\s+/);
  const seen = [];
  site.simulator.onRequest((request) => seen.push(request));
  for (const path of paths) {
    for (const method of ['GET', 'POST', 'DELETE']) {
      const status = await site.raw(method, `/api/rooms/main/rest/${path}`);
      expect([400, 403], `${method} ${path}`).toContain(status);
    }
  }
  expect(
    seen.filter(({ method, path }) => method !== 'GET' || /session|config|%|\.\./i.test(path)),
  ).toEqual([]);
});

test('the request to the device is built anew from what was checked', async () => {
  const site = await running();
  const override = { 'x-http-method-override': 'DELETE' };
  expect(await site.status('POST', '/rest/audio/volume?x=1', 30, site.key, override)).toBeLessThan(
    300,
  );
  expect(site.writes('/rest/audio/volume')).toMatchObject([{ method: 'POST', body: 30 }]);
  expect(site.writes('/rest/audio/volume')[0].query).toEqual({});
  expect(await site.json('POST', '/rest/conferences', { address: 'a', more: 1 })).toMatchObject({
    status: 400,
    detail: 'more: No such field',
  });
  for (const volume of [101, '5', null]) {
    expect(await site.status('POST', '/rest/audio/volume', volume)).toBe(400);
  }
  const broken = await fetch(`${site.url}api/rooms/main/rest/audio/muted`, {
    method: 'POST',
    headers: { authorization: `Bearer ${site.key}` },
    body: '{',
  });
  expect(await statusOf(broken)).toBe(400);
  expect(site.writes(/conferences|muted/)).toEqual([]);
});

test('a request that names the whole address is matched by its path', async () => {
  const site = await running();
  expect(await site.raw('GET', `${site.url}api/rooms/main/rest/audio`)).toBe(200);
  expect(await site.raw('GET', `${site.url}api/rooms/main/rest/config`)).toBe(403);
});
