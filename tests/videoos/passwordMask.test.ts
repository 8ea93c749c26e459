import { expect, test } from 'vitest';
import { all, bytesOf, connected } from './connected.ts';

const password = '550123';
const NUMBER = '+442075501234';
const masking = () =>
  connected({ password, name: `StudioX50-${password}` }, { password, maskPassword: true });

test('hides the password in the system’s own details, errors and logs', async () => {
  const { device, faults } = await masking();
  expect((await device.system.get()).systemName).toBe('StudioX50-******');
  faults.add({ path: '/rest/system', kind: 'reply', body: { serialNumber: 8219550123 } });
  expect((await device.system.get()).serialNumber).toBe('8219******');
  for (const status of [200, 500]) {
    const body = { success: false, reason: `Not ${password}` };
    faults.add({ path: '/rest/conferences', kind: 'status', status, body, times: 1 });
    await expect(device.conferences.dial({ address: NUMBER })).rejects.toThrow(': Not ******');
  }
  faults.add({ path: '/rest/system/logs', kind: 'reply', body: `serial 8219${password}` });
  expect(String(await bytesOf(device.system.downloadLogs()))).toBe('"serial 8219******"');
});

test('hides a factory password in a host name of the other case', async () => {
  const options = { password: '5F3A2B', maskPassword: true };
  const { device } = await connected({ ...options, name: 'studiox30-5f3a2b' }, options);
  expect((await device.system.get()).systemName).toBe('studiox30-******');
});

test('leaves other parties’ numbers and names whole', async () => {
  const { device, world } = await masking();
  const name = `Desk ${password}`;
  world.ring({ name, address: NUMBER });
  expect(JSON.stringify(await device.conferences.list())).toContain(NUMBER);
  world.farEndHangsUp();
  expect(await device.conferences.listRecent({ limit: 1 })).toMatchObject([
    { name, address: NUMBER },
  ]);

  world.setMeetings([{ id: `m${password}`, subject: name, actions: [NUMBER] }]);
  expect(await device.calendar.getMeeting(`m${password}`)).toMatchObject({
    id: `m${password}`,
    subject: name,
    actions: [NUMBER],
  });

  await device.directory.createLocal({ type: 'SINGLE', displayName: name, workPhone: NUMBER });
  const [row] = await all(device.searchDirectory({ searchString: name, serverScope: 'LOCAL' }));
  expect(await device.directory.getLocal(row.id)).toMatchObject({
    displayName: name,
    workPhone: NUMBER,
  });
  expect(String(await bytesOf(device.directory.exportXml()))).toContain(NUMBER);
});

test('leaves record ids whole', async () => {
  const { device, faults } = await masking();
  faults.add({
    path: '/rest/collaboration/content',
    kind: 'reply',
    body: { context_id: `157${password}9` },
  });
  expect(await device.collaboration.saveContent({ pin: '0123' })).toEqual({
    context_id: `157${password}9`,
  });
});
