import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test, vi } from 'vitest';
import { running } from './running.ts';

const PATH = '/rest/directory/export';

async function breakingOff() {
  const site = await running();
  site.simulator.faults.add({ path: PATH, kind: 'halfBody', times: 1 });
  return site;
}

test('a download that the device cuts off fails for its receiver, and is one line in the log', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const site = await breakingOff();
  await expect(site.status('GET', PATH, undefined, site.adminKey)).rejects.toThrow();
  expect(await site.status('GET', PATH, undefined, site.adminKey)).toBe(200);
  expect(printed).not.toHaveBeenCalled();
  expect(site.logs.filter((line) => line.includes('broke off'))).toHaveLength(1);
});

test('a proxy that speaks HTTP/1.0 gets a reset, since a close could pass for the end', async () => {
  const site = await breakingOff();
  const socket = connect(site.gateway.port, '127.0.0.1').resume();
  socket.write(
    `GET /api/rooms/main${PATH} HTTP/1.0\r\nHost: localhost\r\nAuthorization: Bearer ${site.adminKey}\r\n\r\n`,
  );
  await expect(once(socket, 'end')).rejects.toMatchObject({ code: 'ECONNRESET' });
});
