// What only a real broker has: MQTT 5, bridges and ACLs. Run it with `npm run test:mosquitto`.
import { writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { control, host, tcpServer } from '../actions/servers.ts';
import { tempFolder } from '../running.ts';
import { brokerOf, IS_MOSQUITTO } from './brokers.ts';
import { OFFLINE, onBroker, roomAt, set, sign, STATE } from './onBroker.ts';

/** Makes a broker look like one that has only MQTT 3.1.1, and hangs up on 5. */
async function portFor(version, port) {
  if (version === '5') return port;
  const front = await tcpServer((near) =>
    near.once('data', (first) => {
      if (first.includes('MQTT\x05')) return void near.destroy();
      const far = connect({ port, host, noDelay: true }).on('error', () => near.destroy());
      far.write(first);
      near
        .on('close', () => far.destroy())
        .pipe(far)
        .pipe(near);
    }),
  );
  return front.port;
}

async function roomOn(version, mosquitto, mqtt, controls?) {
  const broker = await brokerOf({ mosquitto });
  await broker.start();
  const client = await broker.client();
  const site = await roomAt(await portFor(version, broker.port), mqtt, controls);
  await expect.poll(() => site.logs.join()).toContain(`"mqtt":"${version}"`);
  return { broker, client, site };
}

/** Anonymous clients may do anything, and the account `roomdeck` only what the lines say. */
async function acl(...lines) {
  const file = join(await tempFolder(), 'acl');
  await writeFile(file, ['topic #', 'user roomdeck', ...lines, ''].join('\n'), { mode: 0o600 });
  return `acl_file ${file}`;
}

describe.runIf(IS_MOSQUITTO).each(['5', '3.1.1'])('by MQTT %s', (version) => {
  test('a bridge that reconnects does not unmute the room with a retained command', async () => {
    const far = await brokerOf();
    await far.start();
    const relay = await startRelay(far.port);
    onTestFinished(() => relay.close());
    const sender = await far.client();
    await sender.send(set('muted'), 'false', true);
    const bridge = `connection far\naddress ${relay.address}\ntopic roomdeck/+/set/# in 1\ncleansession true\nrestart_timeout 1`;
    const { client, site } = await roomOn(version, bridge, { commands: true });
    await expect.poll(() => client.on(set('muted'))).toHaveLength(1);
    site.simulator.world.remote({ muted: true });
    await expect.poll(() => client.json(STATE)).toMatchObject({ muted: true });

    relay.cut();
    await expect.poll(() => client.on(set('muted'))).toHaveLength(2);
    await sender.send(set('volume'), '9');
    await expect.poll(() => client.json(STATE)).toMatchObject({ volume: 9 });
    expect(site.writes(/muted/)).toEqual([]);
  });

  test('a step that the ACL drops has failed, and one that it allows is done', async () => {
    const [allowed] = sign.steps;
    const steps = control('signs', { ...allowed, topic: 'other' }, allowed);
    const rules = await acl('topic roomdeck/#', 'topic homeassistant/#', 'topic sign');
    const { client, site } = await roomOn(version, rules, { user: 'roomdeck' }, [steps]);
    await expect.poll(() => client.json(STATE)).toMatchObject({ online: true });
    const { failed } = await site.json('POST', '/controls/signs/run');
    expect(failed).toMatchObject([{ step: 1, cause: 'refused' }]);
    await expect.poll(() => client.on('sign')).toHaveLength(1);
    expect(client.on('other')).toEqual([]);
  });
});

describe.runIf(IS_MOSQUITTO)('by MQTT 5', () => {
  test('a state that the ACL drops is logged', async () => {
    const { site } = await roomOn('5', await acl('topic homeassistant/#'), { user: 'roomdeck' });
    const refusals = () => site.logs.filter((line) => /refuses a message/.test(line)).join();
    await expect.poll(refusals).toMatch(/roomdeck\/main\/state.*not authorized/);
    await expect.poll(refusals).toMatch(/roomdeck\/gateway/);
  });

  test('a retained "muted" expires within 60 s, and "offline" never does', async () => {
    const { broker, site, says, world } = await onBroker();
    const client = await broker.client({ protocolVersion: 5 });
    const expiry = () => client.on(STATE).at(-1).properties?.messageExpiryInterval;
    world.remote({ muted: true });
    await says({ muted: true });
    await expect.poll(expiry).toBeLessThanOrEqual(60);
    await site.gateway.close();
    await expect.poll(() => client.json(STATE)).toEqual(OFFLINE);
    expect(expiry()).toBeUndefined();
  });
});
