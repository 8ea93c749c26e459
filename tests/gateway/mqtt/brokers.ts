// The MQTT tests run against aedes, and with `npm run test:mosquitto` against a real mosquitto.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { Aedes } from 'aedes';
import { connectAsync } from 'mqtt';
import { expect, onTestFinished } from 'vitest';
import { tempFolder } from '../running.ts';
import { freePort, host, tcpServer } from '../actions/servers.ts';

export const IS_MOSQUITTO = process.env.TEST_BROKER === 'mosquitto';

interface BrokerOptions {
  aedes?: object;
  /** More lines of its configuration. */
  mosquitto?: string;
}

export async function embeddedBroker(options = {}) {
  const aedes = await Aedes.createBroker(options);
  onTestFinished(() => new Promise((resolve) => aedes.close(resolve)));
  return aedes;
}

async function startAedes(port: number, { aedes }: BrokerOptions) {
  const { close } = await tcpServer((await embeddedBroker(aedes)).handle, port);
  return close;
}

async function startMosquitto(port: number, { mosquitto = '' }: BrokerOptions) {
  const file = join(await tempFolder(), 'mosquitto.conf');
  // Started by root, it would change to an account that cannot read the test's files.
  const user = `user ${userInfo().username}\n`;
  await writeFile(file, `${user}listener ${port} ${host}\nallow_anonymous true\n${mosquitto}\n`);
  const env = { PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const child = spawn('mosquitto', ['-c', file], { env });
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  await once(child, 'spawn');
  const ended = once(child, 'close');
  const stop = async () => void (child.kill('SIGKILL'), await ended);
  onTestFinished(stop);
  await expect.poll(() => printed).toMatch(/running/);
  return stop;
}

/** A broker on a port of its own, which is down until `start`. Each start forgets everything. */
export async function brokerOf(options: BrokerOptions = {}) {
  const port = await freePort();
  const start = IS_MOSQUITTO ? startMosquitto : startAedes;
  let stop: () => Promise<void>;
  return {
    port,
    start: async () => void (stop = await start(port, options)),
    stop: () => stop(),

    /** Another client of the broker, which hears everything. */
    async client(more = {}) {
      const client = await connectAsync({ host, port, reconnectPeriod: 0, ...more });
      onTestFinished(async () => void client.end(true));
      const messages = [];
      client.on('error', () => {});
      client.on('message', (topic, payload, { retain, properties }) =>
        messages.push({ topic, payload: String(payload), retain, properties }),
      );
      await client.subscribeAsync('#');
      const on = (topic) => messages.filter((one) => one.topic === topic);
      return {
        messages,
        on,
        json: (topic) => JSON.parse(on(topic).at(-1)?.payload ?? 'null'),
        send: (topic, payload, retain = false) =>
          client.publishAsync(topic, payload, { qos: 1, retain }),
      };
    },
  };
}
