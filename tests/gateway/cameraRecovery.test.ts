import { expect, onTestFinished, test } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';
import { connect } from '../../src/videoos/node/index.ts';
import { PASSWORD } from '../support/site.ts';
import { hurry, running } from './running.ts';

const START = { action: 'moveStart', direction: 'MOVE_UP' };
const stillMoving = ({ device }) =>
  [...device().cameras, ...device().farCameras].filter(({ moving }) => moving);

/** A site whose gateway is gone, as after a kill, and a client that has no lease. */
async function withoutGateway() {
  const site = await running();
  await site.gateway.close();
  const client = connect({ device: site.simulator.address, password: PASSWORD });
  onTestFinished(() => client.close());
  return { site, client };
}

test('a gateway that starts stops every camera, near and far', async () => {
  const { site, client } = await withoutGateway();
  await client.conferences.dial({ address: 'lisbon@example.com' });
  await expect.poll(() => site.device().farCameras).toHaveLength(1);
  for (const index of [1, 2, 3]) await client.cameras.moveNear(index, START);
  await client.cameras.moveFar(1, START);
  expect(stillMoving(site)).toHaveLength(4);
  await site.reopen();
  await expect.poll(() => stillMoving(site)).toEqual([]);
});

test.each(['/rest/system', '/rest/cameras/near/all', '/rest/conferences'])(
  'it stops the camera in use although %s fails',
  async (path) => {
    const { site, client } = await withoutGateway();
    await client.cameras.moveNear(1, START);
    site.simulator.faults.add({ method: 'GET', path, kind: 'status', status: 500 });
    await site.reopen();
    await expect.poll(site.moving).toBeNull();
  },
);

test('it sends a sleeping device no stop', async () => {
  const { site } = await withoutGateway();
  site.simulator.world.remote({ asleep: true });
  const before = site.moves().length;
  await site.reopen();
  await expect.poll(() => site.gateway.rooms.get('main').steering.hasRecovered).toBe(true);
  expect(site.moves()).toHaveLength(before);
});

/** A site whose camera moves while its device is away. */
async function stranded() {
  const site = await running();
  await site.move('moveStart', 'MOVE_UP');
  await site.simulator.world.unplug();
  // The wait of a closing room for its stop.
  hurry(4000);
  return site;
}

async function anotherDevice() {
  const other = await startSimulator({ password: PASSWORD });
  onTestFinished(() => other.close());
  return other.address;
}

const RELOADS = {
  'renames the room': ({ config }) => [[{ ...config, id: 'attic' }]],
  'removes the room': () => [[]],
  'renames the room, and then removes it': ({ config }) => [[{ ...config, id: 'attic' }], []],
  'removes the room, and then adds it again': ({ config }) => [[], [config]],
  'gives the room another device': async ({ config }) => [
    [{ ...config, device: await anotherDevice() }],
  ],
  'changes the password': ({ config, simulator }) => {
    simulator.world.setPassword('another');
    simulator.world.expireSessions();
    return [[{ ...config, password: 'another' }]];
  },
};

test.each(Object.keys(RELOADS))(
  'the camera stops when its device is back, after a reload that %s',
  async (name) => {
    const site = await stranded();
    for (const rooms of await RELOADS[name](site)) await site.gateway.reload(rooms);
    expect(site.moving()).toBe('MOVE_UP');
    await site.simulator.world.plugIn();
    await expect.poll(site.moving).toBeNull();
  },
);

test('the device of a removed room is logged out of once its camera has stopped', async () => {
  const site = await stranded();
  await site.gateway.reload([]);
  site.simulator.world.expireSessions();
  await site.simulator.world.plugIn();
  await expect.poll(() => [site.moving(), site.device().sessions]).toEqual([null, 0]);
});

test('a renamed room waits for the old one, so that the device has one login', async () => {
  const site = await running();
  await site.move('moveStart', 'MOVE_UP');
  const when = ({ body }) => body?.action === 'moveStop';
  site.simulator.faults.add({ when, kind: 'delayReply', ms: 500, times: 1 });
  const logins = [];
  site.simulator.onRequest(() => logins.push(site.device().sessions));
  await site.gateway.reload([{ ...site.config, id: 'attic' }]);
  await expect.poll(() => site.gateway.rooms.get('attic').store.link).toBe('online');
  expect(Math.max(...logins)).toBe(1);
});
