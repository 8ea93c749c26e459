import { unzipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { expect, test } from 'vitest';
import { loggedIn } from './wire.ts';

test('sends the odd bodies that a real device sends', async () => {
  const { wire, world } = await loggedIn();
  world.remote({ muted: true });
  world.setClock({ time: Date.UTC(2030, 0, 1, 12), tzOffset: -210 });
  expect((await wire.get('cameras/contentstatus')).text).toBe('CONTENT_IDLE');
  expect((await wire.get('system')).text).toMatch(/}\r\n$/);
  expect((await wire.get('audio/volume')).text).toBe('40');
  expect(await wire.read('audio/microphones')).toMatchObject([{ mute: 0 }]);
  expect((await wire.read('system/time/local')).time).toMatch(/^2030-01-01T08:30:.*-0330$/);
});

test('serves the routes that other clients use, with or without current/', async () => {
  const { wire } = await loggedIn({ name: 'Attic' });
  const { vars } = (await wire.post('config', { names: ['system.info.systemname'] })).json;
  expect(vars).toMatchObject([{ value: 'Attic' }]);
  expect(await wire.read('current/session/sessions')).toMatchObject([{ role: 'ADMIN' }]);
  expect(await wire.read('current/audio/muted')).toBe(false);
  expect((await wire.read('conferences/active')).connections).toEqual([]);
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
  const { wire } = await loggedIn();
  expect((await wire.send(method, path, body)).status).toBe(status);
});

test('reads the body of a GET for traceroute', async () => {
  const { wire } = await loggedIn();
  const reply = await wire.send('GET', 'system/network/traceroute', { destination: '192.0.2.9' });
  expect(reply.json.hops.at(-1).address).toBe('192.0.2.9');
});

test('takes no more than 10 MB', async () => {
  const { wire } = await loggedIn();
  const reply = await wire.send('PUT', 'directory/import', Buffer.alloc(10 * 1024 * 1024 + 1));
  expect(reply.status).toBe(413);
});

test('finds a meeting only by its encoded id', async () => {
  const { wire } = await loggedIn();
  const [next] = await wire.read('calendar/meetings');
  expect(next).toMatchObject({ subject: 'Design review', canDial: true });
  expect((await wire.get(`calendar/meetings/${next.id}`)).status).toBe(404);
  expect((await wire.read(`calendar/meetings/${encodeURIComponent(next.id)}`)).id).toBe(next.id);
});

test('gives saved content as a real ZIP, to the right PIN only', async () => {
  const { wire, world } = await loggedIn();
  expect((await wire.get('collaboration/content/all?pin=0123')).status).toBe(204);
  world.startCollaboration();
  expect((await wire.get('collaboration/content/all?pin=123')).status).toBe(403);
  const { bytes } = await wire.get('collaboration/content/all?pin=0123');
  expect(Object.keys(unzipSync(bytes))).toEqual(['slide-1.jpg', 'session.txt']);
});

test('gives its logs as a real tar', async () => {
  const { wire } = await loggedIn();
  await wire.post('audio/volume', 10);
  const [messages] = await unpackTar((await wire.get('system/logs')).bytes);
  expect(Buffer.from(messages.data).toString()).toContain('POST /rest/audio/volume');
});
