import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Agent, request } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { adviceFor } from '../../src/gateway/advice.ts';
import { makeCertificate } from '../../src/simulator/network/certificate.ts';
import { connectError } from '../../src/videoos/node/errors.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli } from '../support/cli.ts';
import { startRelay } from '../support/relay.ts';
import { PASSWORD } from '../support/site.ts';
import { serving, simulated } from './serving.ts';

const START = { action: 'moveStart', direction: 'MOVE_LEFT' };
const errorsOf = (cli) =>
  cli
    .output()
    .split('\n')
    .filter((line) => line.includes('"level":"error"'))
    .map((line) => JSON.parse(line).msg);

test('the first start prints a link and QR code, and SIGTERM stops the camera and logs out', async () => {
  const simulator = await simulated();
  const gateway = await serving(['--device', `${simulator.url}/`]);
  const key = await gateway.firstKey();
  await gateway.prints(/[█▀▄ ]{30,}[^]*enter the code \d{6}/);
  expect(gateway.output()).toContain(`${gateway.url}rooms/main/#key=${key}`);
  await gateway.shows(key, 'main', { device: 'online' });
  expect((await gateway.ask(key, 'main/rest/cameras/near/1', START)).ok).toBe(true);
  expect((await gateway.stop()).code).toBe(0);
  expect(simulator.inspect()).toMatchObject({ sessions: 0, cameras: [{ moving: null }, {}, {}] });
  expect(gateway.output()).not.toContain(PASSWORD);
});

test('a camera that a killed gateway left moving is stopped by the next one', async () => {
  const simulator = await simulated();
  const first = await serving(['--device', simulator.address]);
  const key = await first.firstKey();
  await first.shows(key, 'main', { device: 'online' });
  simulator.onRequest(({ body }) => body?.action === 'moveStart' && first.child.kill('SIGKILL'));
  await first.ask(key, 'main/rest/cameras/near/1', START).catch(() => {});
  await first.ended;
  await expect.poll(() => simulator.inspect().cameras[0].moving).toBe('MOVE_LEFT');

  const second = await serving(['--device', simulator.address], { folder: first.dataDir });
  await expect.poll(() => simulator.inspect().cameras[0].moving).toBeNull();
  await second.shows(key, 'main', { device: 'online' });
  expect(second.output()).not.toContain('#key=');
});

test('a device that is off, then has a new certificate, gets one sentence each, and trust mends it', async () => {
  const simulator = await simulated();
  await simulator.world.unplug();
  const gateway = await serving(['--device', simulator.address]);
  const key = await gateway.firstKey();
  await gateway.shows(key, 'main', { device: 'unreachable' });
  await simulator.world.plugIn();
  await gateway.shows(key, 'main', { device: 'online' });
  await simulator.world.changeCertificate();
  await gateway.shows(key, 'main', { device: 'certificateChanged' });

  expect((await gateway.run('trust', '--fingerprint', 'AA:BB')).code).toBe(1);
  expect((await gateway.run('trust')).stdout).toContain(simulator.fingerprint);
  await gateway.shows(key, 'main', { device: 'online' });
  expect(errorsOf(gateway)).toEqual([
    expect.stringContaining('refused the connection, so check'),
    expect.stringContaining('so run "roomdeck trust"'),
  ]);
});

test('a wrong password is tried once and explained once', async () => {
  const simulator = await simulated();
  const gateway = await serving(['--device', simulator.address], { password: 'hunter22' });
  await gateway.shows(await gateway.firstKey(), 'main', { device: 'passwordRejected' });
  await gateway.stop();
  expect(errorsOf(gateway)).toEqual([expect.stringContaining('rejected the password, so correct')]);
  expect(simulator.inspect().failedLogins).toBe(1);
  expect(gateway.output()).not.toContain('hunter22');
});

test.each([
  ['hunter22 ', true],
  ['"hunter22"', true],
  ['’hunter22', true],
  ['hunter 22', false],
])('a rejected password %j gets the hint about a space or quote: %s', async (password, hinted) => {
  const gateway = await serving(['--device', (await simulated()).address], { password });
  await gateway.prints(/rejected the password/);
  expect(gateway.output().includes('starts or ends with a space or a quote')).toBe(hinted);
  expect(gateway.output()).not.toContain('hunter');
});

test('an unknown host is explained in one sentence', () => {
  const error = connectError(
    'a.example.com:443',
    Object.assign(new Error(), { code: 'ENOTFOUND' }),
  );
  expect(adviceFor(error, 'a.example.com:443')).toMatch(
    /is unknown, so check its spelling[^.]*\.$/,
  );
});

test('the process ends although its device never finishes a handshake', async () => {
  const relay = await startRelay((await simulated()).port);
  onTestFinished(() => relay.close());
  relay.freeze();
  const gateway = await serving(['--device', relay.address]);
  expect((await gateway.stop()).code).toBe(0);
});

test('a start that cannot work says why in one line', async () => {
  const simulator = await simulated();
  const [folder, damaged] = [await tempFolder(), await tempFolder()];
  await writeFile(join(damaged, 'keys.json'), '{');
  const device = ['--device', simulator.address];
  const cases = [
    [[...device, '--port', String(simulator.port)], `Port ${simulator.port} is in use, so`],
    [[...device, '--data-dir', damaged], 'keys.json is damaged'],
    [[...device, '--tls-cert', 'cert.pem'], '--tls-cert and --tls-key together'],
    [[], 'Give --device HOST'],
  ];
  for (const [args, words] of cases) {
    const env = { ROOMDECK_DEVICE_PASSWORD: PASSWORD, ROOMDECK_DATA_DIR: folder };
    const { code, stderr } = await runCli(
      ['serve', '--host', '127.0.0.1', '--port', '0', ...args],
      env,
    );
    expect([code, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
  }
  expect(simulator.requests).toEqual([]);
});

test('it serves HTTPS, and puts the public address in its links', async () => {
  const [simulator, folder, pem] = [await simulated(), await tempFolder(), await makeCertificate()];
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  await Promise.all([writeFile(cert, pem.cert), writeFile(key, pem.key)]);
  const tls = ['--tls-cert', cert, '--tls-key', key];
  const gateway = await serving([
    '--device',
    simulator.address,
    ...tls,
    '--public-url',
    'https://example.com/av',
  ]);
  const dispatcher = new Agent({ connect: { ca: pem.cert, servername: 'localhost' } });
  onTestFinished(() => dispatcher.destroy());
  const { body } = await request(`https://127.0.0.1:${gateway.port}/api/rooms/main/guests`, {
    dispatcher,
    method: 'POST',
    servername: 'localhost',
    headers: { authorization: `Bearer ${await gateway.firstKey()}` },
  });
  expect((await body.json()).url).toMatch(/^https:\/\/example\.com\/av\/rooms\/main\/#key=/);
  expect(await readFile(join(gateway.dataDir, 'gateway.json'), 'utf8')).toContain(
    'https://example.com/av/',
  );
});
