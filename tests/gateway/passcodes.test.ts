import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { gatewayCall } from '../../src/panel/link/gatewayCall.ts';
import { importMachine } from '../../src/panel/settings/transfer/importMachine.ts';
import { exportContacts } from '../../src/contacts/index.ts';
import { allowedOperations } from '../../src/gateway/access/allowList.ts';
import { withoutPasscodes } from '../../src/gateway/passcodes.ts';
import { createClient } from '../../src/videoos/index.ts';
import { CONFIG, onBroker, sign } from './mqtt/onBroker.ts';
import { running } from './running.ts';

const SECRET = /\b904217\b/;
const BRIDGE = { name: 'Bridge', address: '{id}**{passcode}@example.com' };
const ZOOM = '81234567890.904217@zoomcrc.com';
const AT_HOST = '81234567890.904217@192.0.2.11';
const AT_BRIDGE = '71**904217@example.com';
const ROOM = '/api/rooms/{room}';

const withBridge = () => running({ room: { joinServices: [BRIDGE] } });
const dial = (site, address) => site.ask('POST', '/rest/conferences', { address });

/** Every route, by the gateway's own description, which another test holds to be complete. */
async function routesOf(site) {
  const { paths } = await (await fetch(`${site.url}openapi.json`)).json();
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, one]) => ({
      ...one,
      method: method.toUpperCase(),
      path,
    })),
  );
}

/** The least value that a JSON Schema accepts. */
function sample(schema) {
  if (!schema) return undefined;
  const [first] = schema.anyOf ?? schema.oneOf ?? [];
  if (first) return sample(first);
  if (schema.type === 'object') {
    return Object.fromEntries(
      (schema.required ?? []).map((name) => [name, sample(schema.properties[name])]),
    );
  }
  if (schema.type === 'array') return [sample(schema.items)];
  const byType = { boolean: true, integer: schema.minimum ?? 1, number: 1, null: null };
  return schema.const ?? schema.enum?.[0] ?? (schema.type in byType ? byType[schema.type] : '1');
}

async function askRoute(site, { method, path, parameters = [], requestBody }, ids = {}) {
  const valueOf = (name) => ids[name] ?? sample(parameters.find((one) => one.name === name).schema);
  const query = parameters
    .filter((one) => one.in === 'query' && one.required)
    .map(({ name }) => `${name}=${valueOf(name)}`);
  const filled = path.replace('{room}', 'main').replace(/\{(\w+)\}/g, (_, name) => valueOf(name));
  const body = sample(requestBody?.content['application/json']?.schema);
  const reply = await fetch(`${site.url}${filled.slice(1)}?${query.join('&')}`, {
    method,
    headers: { authorization: `Bearer ${site.adminKey}`, 'idempotency-key': crypto.randomUUID() },
    body: method === 'GET' ? undefined : JSON.stringify(body),
    redirect: 'manual',
  });
  return `${reply.status} ${[...reply.headers]} ${await reply.text()}`;
}

test('no route gives away a passcode of a call, a booking, a name or a report', async () => {
  const site = await withBridge();
  const states = site.watch();
  site.simulator.world.setMeetings([
    {
      id: '1',
      subject: 'Review, passcode: 904217',
      location: `${AT_BRIDGE} or https://example.zoom.us/j/81234567890?pwd=904217`,
      actions: [ZOOM],
      body: ZOOM,
    },
  ]);
  await dial(site, ZOOM);
  site.simulator.world.farEndHangsUp();
  for (const address of [AT_HOST, AT_BRIDGE]) await dial(site, address);
  await site.gateway.keys.pair('main', ZOOM);
  await site.ask('PUT', '/presets/0/name', { name: ZOOM });
  await site.ask('POST', '/problems', { kind: 'call', note: `I dialled ${AT_BRIDGE}.` });
  const names = [{ name: '81234567890@192.0.2.11' }, { name: '71@example.com' }];
  await site.sees({ calls: { parties: names }, farCameras: names, meetings: [{ id: '1' }] });
  expect(await readFile(join(site.dataDir, 'problems/main.json'), 'utf8')).not.toMatch(SECRET);
  site.gateway.rooms.get('main').log.warn({ to: [AT_BRIDGE] }, `Could not call ${ZOOM}`);

  const routes = await routesOf(site);
  const reads = routes.filter(
    ({ method, path }) => method === 'GET' && !path.includes('/rest/system/'),
  );
  const writes = routes.filter(({ method, path }) => method !== 'GET' && !path.includes('/rest/'));
  const replies = {};
  for (const route of [...reads, ...writes]) {
    const ids = { confID: 0, connID: 2, termID: 1002, sourceID: 1 };
    replies[`${route.method} ${route.path}`] = await askRoute(site, route, ids);
  }
  expect(Object.keys(replies).filter((route) => SECRET.test(replies[route]))).toEqual([]);
  for (const path of ['conferences', 'cameras/far/all', 'cameras/far/{sourceID}']) {
    expect(replies[`GET ${ROOM}/rest/${path}`]).toContain('81234567890@192.0.2.11');
  }
  expect(replies['GET /api/rooms']).toContain('I dialled 71@example.com.');
  expect(site.logs.join()).toContain('Could not call 81234567890@zoomcrc.com');
  expect(JSON.stringify([states, site.logs])).not.toMatch(SECRET);
});

test('of the device operations, only a contact repeats a passcode from any field', async () => {
  const site = await withBridge();
  const routes = (await routesOf(site)).filter(({ path }) => path.includes('/rest/'));
  expect(routes).toHaveLength(allowedOperations.length);
  const planted = { added: [{ later: ZOOM }, `Calling ${AT_HOST}`, AT_BRIDGE] };
  const [leaked, cleaned] = [[], []];
  for (const route of routes) {
    const op = allowedOperations.find(
      ({ method, path }) => method === route.method && ROOM + path === route.path,
    );
    // A file is passed on as it is.
    if (op.download) continue;
    const least = sample(route.responses['2XX']?.content?.['application/json']?.schema);
    const record = (value) =>
      typeof value === 'object' || !value ? { ...value, ...planted } : value;
    const lift = site.simulator.faults.add({
      method: op.method,
      path: new RegExp(`^${op.path.replace(/\{\w+\}/g, '[^/]+')}$`),
      kind: 'reply',
      body: Array.isArray(least) ? least.map(record) : record(least),
    });
    const reply = await askRoute(site, route);
    lift();
    if (SECRET.test(reply)) leaked.push(`${op.method} ${op.path}`);
    if (reply.includes('Calling 81234567890@192.0.2.11')) cleaned.push(op);
  }
  expect(leaked).toEqual([
    'GET /rest/directory/local/entries/{entryId}',
    'GET /rest/directory/{serverId}/entries/{entryId}',
  ]);
  expect(cleaned.length).toBeGreaterThan(70);
});

test('no MQTT message has a passcode', async () => {
  const { client, site, says } = await onBroker({ commands: true }, [{ ...sign, name: ZOOM }]);
  await dial(site, ZOOM);
  await says({ inCall: true });
  await expect.poll(() => JSON.stringify(client.json(CONFIG))).toContain('81234567890');
  expect(client.messages.map(({ payload }) => payload).join()).not.toMatch(SECRET);
});

test('an error that repeats the request has no passcode', async () => {
  const site = await running();
  const reply = await site.json('POST', '/rest/conferences', { address: 'a', [ZOOM]: 1 });
  expect(reply).toMatchObject({ status: 400, detail: expect.stringContaining('@zoomcrc.com') });
  expect(reply.detail).not.toMatch(SECRET);
});

test('a recent call can be dialled again, at its own host', async () => {
  const site = await running();
  for (const address of [AT_HOST, '123456789.1122334455@t.plcm.vc']) await dial(site, address);
  site.simulator.world.farEndHangsUp();
  const recent = await site.json('GET', '/rest/calllog/entries?limit=2');
  expect(recent.map(({ address }) => address).sort()).toEqual([
    '123456789.1122334455@t.plcm.vc',
    '81234567890@192.0.2.11',
  ]);
});

test('a contact keeps its whole address, to be dialled, edited and exported', async () => {
  const site = await running();
  const { call } = createClient({
    baseUrl: `${site.url}api/rooms/main`,
    headers: () => ({ authorization: `Bearer ${site.adminKey}` }),
  });
  const devices = [{ name: 'Zoom', addressList: [{ type: 'SIP', number: ZOOM }] }];
  const draft = {
    type: 'SINGLE',
    displayName: 'Weekly',
    workPhone: '+12025550142,,904217#',
    devices,
  };
  await site.ask(
    'POST',
    '/rest/directory/local/entries',
    { ...draft, favorite: true },
    site.adminKey,
  );
  const { entries } = await site.json('GET', '/rest/directory/favorites?limit=100');
  const { id } = entries.find(({ displayName }) => displayName === 'Weekly');
  expect(await site.json('GET', `/rest/directory/local/entries/${id}`)).toMatchObject(draft);
  expect((await exportContacts(call)).csv).toContain(ZOOM);
});

test('a meeting whose id looks like an address with a passcode is joined', async () => {
  const site = await withBridge();
  const id = '20260310.0042@example.com';
  site.simulator.world.setMeetings([{ id, canDial: false, location: ZOOM }]);
  await site.sees({ meetings: [{ id, dialable: true }], options: { joinServices: [BRIDGE] } });
  await site.ask('POST', `/meetings/${encodeURIComponent(id)}/join`);
  expect(site.writes('/rest/conferences')).toMatchObject([{ body: { address: ZOOM } }]);
});

test("a record's address tells what to take out of its names", () => {
  const call = {
    address: '5000,904217',
    name: 'PIN 904217',
    callerId: '5000,904217',
    id: '904217',
  };
  expect(withoutPasscodes({ ...call, password: 'x', format: '1080p30' }, [])).toEqual({
    ...{ address: '5000', name: '5000', callerId: '5000', id: '904217' },
    ...{ password: '', format: '1080p30' },
  });
});

test('the form of a service stays whole, even with a fixed passcode', () => {
  const services = [{ name: 'Dial-in', address: '+12025550142,,{id}#,,1234#' }, BRIDGE];
  expect(withoutPasscodes(services, services)).toEqual(services);
});

test('a panel’s second import finds the contacts whose names are listed without a passcode', async () => {
  const site = await running();
  const call = gatewayCall(`${site.gateway.url}api/rooms/main`, site.adminKey, Date.now);
  const file = new Blob([
    'name,sip\nWeekly (passcode 904217),a@example.com\n12345.904217,b@example.com\n',
  ]);
  const { joinServices: services } = (await site.json('GET', '/state')).options;
  async function imported() {
    const job = createActor(importMachine, { input: { call, file, services } }).start();
    await waitFor(job, (now) => now.matches({ checking: 'previewing' }));
    job.send({ type: 'start' });
    const { context } = await waitFor(job, (now) => now.matches('done') || now.matches('stopped'));
    return context.result ?? context.error;
  }
  expect(await imported()).toMatchObject({ added: 2 });
  expect(await imported()).toMatchObject({ added: 0, existing: 2 });
});
