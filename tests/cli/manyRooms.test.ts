import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { connect } from '../../src/videoos/node/index.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli } from '../support/cli.ts';
import { PASSWORD } from '../support/site.ts';
import { LOCAL, serving, simulated, spawned } from './serving.ts';

const paired = async (gateway, ...flags) =>
  JSON.parse((await gateway.run('pair', '--json', ...flags)).stdout);

test('SIGHUP leaves unchanged rooms alone, keeps a bad file out, and tries a corrected password', async () => {
  const [hall, lab, folder] = [await simulated(), await simulated(), await tempFolder()];
  const file = join(folder, 'roomdeck.yaml');
  const rooms = [
    `rooms:\n  - { id: hall, device: "${hall.address}", passwordEnv: ROOMDECK_DEVICE_PASSWORD }\n`,
    `  - { id: lab, device: "${lab.address}", passwordFile: lab.txt }\n`,
  ];
  await Promise.all([writeFile(file, rooms.join('')), writeFile(join(folder, 'lab.txt'), 'wrong')]);
  const gateway = await serving(['--config', file]);
  const { key, url } = await paired(gateway, '--admin');
  expect(url).toBe(`${gateway.url}overview/#key=${key}`);
  await gateway.shows(key, 'lab', { device: 'passwordRejected' });

  await writeFile(file, rooms.join('').replace('device', 'devcie'));
  gateway.child.kill('SIGHUP');
  await gateway.prints(/Kept the old configuration.*line 2: Unknown key/);
  await gateway.shows(key, 'hall', { device: 'online' });

  await Promise.all([
    writeFile(file, rooms.join('')),
    writeFile(join(folder, 'lab.txt'), PASSWORD),
  ]);
  gateway.child.kill('SIGHUP');
  await gateway.shows(key, 'lab', { device: 'online' });

  await writeFile(file, rooms[0]);
  gateway.child.kill('SIGHUP');
  await gateway.shows(key, 'lab', { code: 'notFound' });
  await expect.poll(lab.inspect).toMatchObject({ sessions: 0, failedLogins: 1 });
  expect(hall.inspect()).toMatchObject({ sessions: 1, logins: 1 });
});

test('pair and panels take effect at once in a running gateway', async () => {
  const gateway = await serving(['--device', (await simulated()).address]);
  const pairing = await paired(gateway, '--name', 'By the door');
  expect(pairing).toEqual({
    key: expect.any(String),
    code: expect.stringMatching(/^\d{6}$/),
    url: `${gateway.url}rooms/main/#key=${pairing.key}`,
  });
  expect((await gateway.ask(pairing.key, 'main/state')).status).toBe(200);
  expect((await gateway.run('panels', 'list')).stdout).toMatch(/panel +main +[\d-]+ +By the door/);
  expect((await gateway.run('panels', 'revoke', 'By the door')).code).toBe(0);
  expect((await gateway.ask(pairing.key, 'main/state')).status).toBe(401);
  expect(await gateway.run('pair', '--room', 'lab')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('one of: main'),
  });
});

test('the demo leads from / to a working panel, and shows all its rooms', async () => {
  const demo = spawned(['demo', ...LOCAL, '--rooms', '3']);
  const [, control, url, adminKey] = await demo.prints(
    /Outside world +(\S+)[^]*All rooms +(\S+)overview\/#key=(\S+)\n/,
  );
  const get = async (path, key) =>
    (await fetch(url + path, { headers: { authorization: `Bearer ${key}` } })).json();
  const [page, key] = (await fetch(url, { redirect: 'manual' })).headers
    .get('location')
    .split('#key=');
  await expect
    .poll(() => get(`api/${page}state`, key))
    .toMatchObject({ device: 'online', scenes: [{}, {}] });
  await expect
    .poll(() => get('api/rooms', adminKey))
    .toMatchObject({ rooms: Array(3).fill({ device: 'online' }) });
  expect((await fetch(control)).status).toBe(200);
  expect((await demo.stop('SIGINT')).code).toBe(0);
});

test(
  'the demo’s keys outlive a restart, and never reach a data folder',
  { timeout: 90_000 },
  async () => {
    async function start(args = [], env = {}) {
      const demo = spawned(['demo', ...LOCAL, ...args], env);
      const [, url, adminKey] = await demo.prints(/All rooms +(\S+)overview\/#key=(\S+)\n/);
      const landing = (await fetch(url, { redirect: 'manual' })).headers.get('location');
      const status = async (key) =>
        (await fetch(`${url}api/rooms/main/state`, { headers: { authorization: `Bearer ${key}` } }))
          .status;
      return { ...demo, keys: [landing.split('#key=')[1], adminKey], status };
    }
    const first = await start();
    await first.stop();
    const folder = await tempFolder();
    for (const [args, env, admin] of [
      [[], {}, 200],
      [[], { ROOMDECK_ADMIN_PIN: '0421' }, 401],
      [['--data-dir', folder], {}, 401],
    ]) {
      const next = await start(args, env);
      expect(await Promise.all(first.keys.map(next.status))).toEqual([200, admin]);
      await next.stop(args.length > 0 ? 'SIGKILL' : 'SIGTERM');
    }
    expect((await runCli(['panels', 'list', '--json', '--data-dir', folder])).stdout).toBe('[]\n');
  },
);

test('the demo takes an admin PIN that came with a line ending', async () => {
  const demo = spawned(['demo', ...LOCAL], { ROOMDECK_ADMIN_PIN: '0421\r' });
  const [, url] = await demo.prints(/Panel +(\S+)\n/);
  const landing = (await fetch(url, { redirect: 'manual' })).headers.get('location');
  const reply = await fetch(`${url}api/rooms/main/elevation`, {
    method: 'POST',
    headers: { authorization: `Bearer ${landing.split('#key=')[1]}` },
    body: JSON.stringify({ pin: '0421' }),
  });
  expect(reply.status).toBe(204);
  await demo.stop();
});

test('simulate runs a device of the chosen firmware', async () => {
  const cli = spawned(['simulate', '--port', '0', '--firmware', '3.8']);
  const [address] = await cli.prints(/https:\/\/127\.0\.0\.1:\d+/);
  const device = connect({ device: address, password: 'admin' });
  expect((await device.system.get()).softwareVersion).toMatch(/^3\.8/);
  await device.close();
  expect((await cli.stop()).code).toBe(0);
});
