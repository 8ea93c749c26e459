import { expect, test } from 'vitest';
import { loggedIn } from './rawClient.ts';

const importXml = (client, xml) =>
  client.send('PUT', 'directory/import', Buffer.from(xml), { 'content-type': 'application/xml' });

test('makes a query wait once, gives one row by default, and keeps it until deleted', async () => {
  const { simulator, client } = await loggedIn();
  const { id } = (await client.post('directory/queries', { serverScope: 'GLOBAL' })).json;
  const path = `directory/queries/${id}`;
  expect((await client.get(path)).status).toBe(204);
  const first = await client.read(path);
  expect(first.entries).toHaveLength(1);
  expect(first.entries[0]).not.toHaveProperty('devices');
  expect(first.next.href).toBe(`/rest/${path}?start=2&limit=1`);
  expect(await client.read(`${path}?start=5000&limit=50`)).toMatchObject({
    entries: [{}],
    next: null,
  });

  expect(simulator.inspect().openQueries).toBe(1);
  await client.send('DELETE', path);
  expect(simulator.inspect().openQueries).toBe(0);
});

test('creates an entry without saying its id, until the directory is full', async () => {
  const { client } = await loggedIn({ maxLocalEntries: 13 });
  const create = () => client.post('directory/local/entries', { displayName: 'Attic' });
  expect(await create()).toMatchObject({ status: 201, text: '' });
  expect((await create()).status).toBe(507);
});

test('restores its own export after a reset, and a second import adds nothing', async () => {
  const { simulator, client } = await loggedIn();
  await client.post('directory/local/entries', {
    displayName: ` <b>"R&D's" &amp; 会議 🎥 `,
    firstName: 'true',
    workPhone: '0123',
    favorite: true,
    devices: [{ name: '', addressList: [] }],
  });
  const { localEntries, favorites } = simulator.inspect();
  const { text } = await client.get('directory/export');

  const keep = { keepCertificates: true, keepCdr: true, keepDirectory: false, keepLogs: true };
  await client.post('system/resetsettings', { action: 'resetsettings', ...keep });
  await expect.poll(() => simulator.inspect().localEntries).toEqual([]);
  await expect.poll(async () => (await client.logIn()).status).toBe(200);
  for (let round = 0; round < 2; round += 1) {
    expect((await importXml(client, text)).status).toBe(204);
    expect(simulator.inspect()).toMatchObject({ localEntries, favorites });
  }
});

test('takes the file in a form too', async () => {
  const { simulator, client } = await loggedIn();
  const form = new FormData();
  form.set('file', new Blob(['<directory><entry displayName="Attic"/></directory>']));
  const upload = new Response(form);
  const body = Buffer.from(await upload.arrayBuffer());
  await client.send('PUT', 'directory/import', body, Object.fromEntries(upload.headers));
  expect(simulator.inspect().localEntries.at(-1).displayName).toBe('Attic');
});

test.each([
  '',
  '<directory><entry',
  '<contacts/>',
  '<directory><entry displayName="Good"/><entry displayName="Bad" type="ROBOT"/></directory>',
])('refuses to import %j, and changes nothing', async (xml) => {
  const { simulator, client } = await loggedIn();
  const before = simulator.inspect().localEntries;
  expect((await importXml(client, xml)).status).toBe(400);
  expect(simulator.inspect().localEntries).toEqual(before);
});
