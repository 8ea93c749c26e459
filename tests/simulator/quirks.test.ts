import { unzipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { expect, test } from 'vitest';
import { loggedIn } from './rawClient.ts';

test('sends the odd bodies that a real device sends', async () => {
  const { client, world } = await loggedIn();
  world.remote({ muted: true });
  world.setClock({ time: Date.UTC(2030, 0, 1, 12), tzOffset: -210 });
  expect((await client.get('cameras/contentstatus')).text).toBe('CONTENT_IDLE');
  expect((await client.get('system')).text).toMatch(/}\r\n$/);
  expect((await client.get('audio/volume')).text).toBe('40');
  expect(await client.read('audio/microphones')).toMatchObject([{ mute: 0 }]);
  expect((await client.read('system/time/local')).time).toMatch(/^2030-01-01T08:30:.*-0330$/);
});

test('serves the routes that other clients use, with or without current/', async () => {
  const { client } = await loggedIn({ name: 'Attic' });
  const { vars } = (await client.post('config', { names: ['system.info.systemname'] })).json;
  expect(vars).toMatchObject([{ value: 'Attic' }]);
  expect(await client.read('current/session/sessions')).toMatchObject([{ role: 'ADMIN' }]);
  expect(await client.read('current/audio/muted')).toBe(false);
  expect((await client.read('conferences/active')).connections).toEqual([]);
});

test.each([
  ['POST', 'audio/volume', 101, 400],
  ['POST', 'audio/muted', 'true', 400],
  ['POST', 'video/local/mute', { result: true }, 400],
  ['POST', 'conferences', { rate: 0 }, 415],
  ['POST', 'cameras/near/1', { action: 'moveStart' }, 400],
  ['POST', 'cameras/near/presets/4', { action: 'store' }, 400],
  ['GET', 'cameras/near/presets/10', undefined, 400],
  ['GET', 'calendar/meetings?number=1&start=1', undefined, 400],
  ['GET', 'calendar/meetings/%zz', undefined, 400],
  ['GET', 'directory/favorites?start=0', undefined, 400],
  ['GET', 'system/network/traceroute', undefined, 400],
  ['PUT', 'audio', undefined, 405],
  ['GET', 'nothing', undefined, 404],
])('refuses %s %s with body %j as %i', async (method, path, body, status) => {
  const { client } = await loggedIn();
  expect((await client.send(method, path, body)).status).toBe(status);
});

test('reads the body of a GET for traceroute', async () => {
  const { client } = await loggedIn();
  const reply = await client.send('GET', 'system/network/traceroute', { destination: '192.0.2.9' });
  expect(reply.json.hops.at(-1).address).toBe('192.0.2.9');
});

test('takes no more than 10 MB', async () => {
  const { client } = await loggedIn();
  const reply = await client.send('PUT', 'directory/import', Buffer.alloc(10 * 1024 * 1024 + 1));
  expect(reply.status).toBe(413);
});

test('finds a meeting only by its encoded id', async () => {
  const { client } = await loggedIn();
  const [next] = await client.read('calendar/meetings');
  expect(next).toMatchObject({ subject: 'Design review', canDial: true });
  expect((await client.get(`calendar/meetings/${next.id}`)).status).toBe(404);
  expect((await client.read(`calendar/meetings/${encodeURIComponent(next.id)}`)).id).toBe(next.id);
});

test('gives saved content as a real ZIP, to the right PIN only', async () => {
  const { client, world } = await loggedIn();
  expect((await client.get('collaboration/content/all?pin=0123')).status).toBe(204);
  world.startCollaboration();
  expect((await client.get('collaboration/content/all?pin=123')).status).toBe(403);
  const { bytes } = await client.get('collaboration/content/all?pin=0123');
  expect(Object.keys(unzipSync(bytes))).toEqual(['slide-1.jpg', 'session.txt']);
});

test('gives its logs as a real tar', async () => {
  const { client } = await loggedIn();
  await client.post('audio/volume', 10);
  const [messages] = await unpackTar((await client.get('system/logs')).bytes);
  expect(Buffer.from(messages.data).toString()).toContain('POST /rest/audio/volume');
});
