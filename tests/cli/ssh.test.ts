import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../src/cli/config/loadConfig.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli } from '../support/cli.ts';
import { PASSWORD, withCommandLine } from '../videoos/ssh/linked.ts';
import { LOCAL, spawned } from './serving.ts';

async function rig() {
  const device = await withCommandLine();
  const dataDir = await tempFolder();
  const env = { ROOMDECK_DEVICE_PASSWORD: PASSWORD, ROOMDECK_DATA_DIR: dataDir };
  const target = ['--device', device.simulator.address, '--ssh', String(device.ssh.port)];
  return {
    ...device,
    run: (command, ...flags) => runCli([command, ...target, ...flags], env),
    pins: async () => Object.values(JSON.parse(await readFile(join(dataDir, 'pins.json'))).pins),
  };
}

describe('the configuration', () => {
  async function load(keys) {
    const file = join(await tempFolder(), 'roomdeck.yaml');
    await writeFile(file, `rooms:\n  - { id: a, device: a.example.com, passwordEnv: P, ${keys} }`);
    return (await loadConfig(file, { P: 'secret' })).rooms[0];
  }

  test.each([
    ['ssh: true', 22],
    ['ssh: Yes', 22],
    ['ssh: 2222', 2222],
    ['ssh: false', undefined],
    ['name: A', undefined],
  ])('reads "%s" as port %s', async (keys, port) => {
    expect((await load(keys)).ssh).toBe(port);
  });

  test.each([
    ['ssh: 0', 'a port from 1 to 65535'],
    ['ssh: 70000', 'a port from 1 to 65535'],
    ['ssh: maybe', 'Write true for port 22'],
    ['ssh: true, hostKey: abc', 'Write "SHA256:"'],
    [`hostKey: "SHA256:${'a'.repeat(43)}"`, 'works only with "ssh: true"'],
  ])('explains "%s"', async (keys, fix) => {
    await expect(load(keys)).rejects.toThrow(fix);
  });
});

test('serve refuses --ssh beside --config, and says where it goes', async () => {
  const { stderr } = await runCli(['serve', ...LOCAL, '--config', 'x.yaml', '--ssh']);
  expect(stderr).toContain('add "ssh: true" to each room');
});

test('simulate prints its SSH port, and names the flag when that is taken', async () => {
  const cli = spawned(['simulate', '--port', '0', '--ssh-port', '0']);
  const [, port] = await cli.prints(/ssh -p (\d+) admin/);
  const { code, stderr } = await runCli(['simulate', '--port', '0', '--ssh-port', port]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('another with --ssh-port')]);
});

test('doctor reads the command line, and leaves a sleeping device asleep', async () => {
  const { run, ssh, world, simulator } = await rig();
  world.remote({ asleep: true });
  const { code, stdout } = await run('doctor');
  expect(code).toBe(0);
  for (const part of [
    ssh.fingerprint,
    'yes  Self view',
    'Framing: not read, since that would wake',
  ]) {
    expect(stdout).toContain(part);
  }
  await expect.poll(() => simulator.inspect()).toMatchObject({ asleep: true, sessions: 0 });
});

test('doctor names the cause and the cure, and its report holds no address', async () => {
  const { run, ssh } = await rig();
  await ssh.setEnabled(false);
  const { code, stdout, stderr } = await run('doctor', '--json');
  expect(code).toBe(1);
  expect(stderr).toContain('turn on "Legacy API over SSH"');
  expect(JSON.parse(stdout)).toMatchObject({
    ready: true,
    ssh: { works: false, failure: 'ConnectionRefusedError' },
  });
  expect(stdout).not.toContain('127.0.0.1');
});

test('trust pins the host key without a login, and doctor holds the device to it', async () => {
  const { run, ssh, simulator, pins } = await rig();
  await run('trust');
  const before = [simulator.fingerprint, ssh.fingerprint];
  expect(await pins()).toEqual(before);

  ssh.changeHostKey();
  expect((await run('doctor')).stderr).toContain('run "roomdeck trust"');
  expect((await run('trust', '--fingerprint', before[1])).code).toBe(1);
  expect((await run('trust', '--fingerprint', before[0])).stdout).toContain(
    'Left the SSH host key',
  );
  expect(await pins()).toEqual(before);
  await run('trust', '--fingerprint', ssh.fingerprint);
  expect(await pins()).toEqual([before[0], ssh.fingerprint]);
  expect(ssh.passwordAttempts).toBe(0);
});
