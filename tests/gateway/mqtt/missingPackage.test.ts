import { expect, test, vi } from 'vitest';
import { freePort, host } from '../actions/servers.ts';
import { running } from '../running.ts';

vi.mock('mqtt', () => {
  throw new Error('Not installed');
});

test('a reload that cannot load the MQTT package logs it, and the room runs on', async () => {
  const site = await running();
  const mqtt = { host, port: await freePort(), tls: false, commands: false };
  await site.gateway.reload([{ ...site.config, mqtt }]);
  await expect.poll(() => site.logs.join()).toMatch(/cannot load the package .+mqtt/);
  await site.sees({ device: 'online' });
});
