import { compileErrors, validate } from '@readme/openapi-parser';
import { pino } from 'pino';
import { expect, test, vi } from 'vitest';
import { createApp } from '../../src/gateway/app.ts';
import { PanelFiles } from '../../src/gateway/http/panelFiles.ts';
import { operations } from '../../src/videoos/index.ts';
import { running, statusOf } from './running.ts';

const ROOM = '/api/rooms/{room}';
const app = createApp({ log: pino({ enabled: false }) }, new PanelFiles(''));
const described = async () => (await app.request('/openapi.json')).json();
const rowsOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, one]) => ({
      ...one,
      method: method.toUpperCase(),
      path,
    })),
  );

test('the description is valid OpenAPI 3.1', async () => {
  const document = await described();
  const ids = rowsOf(document).map(({ operationId }) => operationId);
  const shapes = Object.keys(document.paths).map((path) => path.replace(/\{\w+\}/g, '*'));
  expect([new Set(ids).size, new Set(shapes).size]).toEqual([ids.length, shapes.length]);
  const result = await validate(document);
  expect([document.openapi, result.valid || compileErrors(result)]).toEqual(['3.1.0', true]);
});

test('a description that failed once is made at the next request', async () => {
  const fresh = createApp({ log: pino({ enabled: false }) }, new PanelFiles(''));
  vi.spyOn(JSON, 'stringify').mockImplementationOnce(() => {
    throw new RangeError('Out of memory');
  });
  expect((await fresh.request('/openapi.json')).status).toBe(500);
  expect((await fresh.request('/openapi.json')).status).toBe(200);
});

test('it lists every mounted route and allowed device operation, and nothing else', async () => {
  // Middleware, the allow-list's one route, and the refusal of all the rest.
  const catchAlls = ['/*', '/api/rooms/:room/*', '/api/pair', '/api/rooms/:room/rest/*', '/api/*'];
  const mounted = app.routes
    .filter(({ method, path }) => method !== 'ALL' || !catchAlls.includes(path))
    .map(({ method, path }) => `${method} ${path.replace(/:(\w+)/g, '{$1}').replace('*', '')}`);
  const allowed = operations
    .filter(({ path }) => !path.includes('session'))
    .map(({ method, path }) => `${method} ${ROOM}${path}`);
  const listed = rowsOf(await described()).map(({ method, path }) => `${method} ${path}`);
  expect(listed.sort()).toEqual([...mounted, ...allowed].sort());
});

test('it gives bodies, queries and replies from the declarations', async () => {
  const { paths } = await described();
  const volume = paths[`${ROOM}/rest/audio/volume`];
  expect(volume.post.requestBody.content['application/json'].schema).toEqual({
    type: 'integer',
    minimum: 0,
    maximum: 100,
  });
  expect(volume.get.responses['2XX'].content['application/json'].schema).toMatchObject({
    type: 'number',
  });
  expect(paths[`${ROOM}/rest/collaboration/content`].get.parameters).toMatchObject([
    { name: 'room', in: 'path' },
    { name: 'pin', in: 'query', required: true },
    { name: 'context-id', in: 'query', required: true },
  ]);
  expect(paths[`${ROOM}/state`].get.parameters[1]).toMatchObject({
    name: 'after',
    required: false,
  });
});

test('the gateway refuses each route to the level below the one that it lists', async () => {
  const site = await running();
  const below = { guest: 'no-key', panel: await site.guestKey(), admin: site.key };
  const rows = rowsOf(await (await fetch(`${site.url}openapi.json`)).json());
  for (const { method, path, security, 'x-access-level': level } of rows) {
    expect(security).toEqual(level === 'none' ? [] : [{ key: [level] }]);
    const url =
      site.url +
      path
        .slice(1)
        .replace('{room}', 'main')
        .replace(/\{\w+\}/g, '1');
    const headers = { authorization: `Bearer ${below[level]}` };
    const status = await statusOf(await fetch(url, { method, headers }));
    expect([method, path, [401, 403].includes(status)]).toEqual([method, path, level !== 'none']);
  }
});
