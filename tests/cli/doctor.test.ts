import { expect, test } from 'vitest';
import { runCli, spawnCli } from '../support/cli.ts';
import { connected } from '../videoos/connected.ts';

const password = (text = 'admin') => ({ ROOMDECK_DEVICE_PASSWORD: text });
const doctor = ({ url }, flags = [], env = password()) =>
  runCli(['doctor', '--device', `${url}/`, ...flags], env);

test('prints what it found and exits 0, with progress apart and device text tamed', async () => {
  const { simulator, faults, state } = await connected({ user: 'av' });
  const body = { model: 'X\x1b[2J\u202e', softwareVersion: '4.6.2', 'odd\x9b\n': 1 };
  faults.add({ path: '/rest/system', kind: 'reply', body });
  faults.add({ path: '/rest/calendar', kind: 'status', status: 404 });
  const { code, stdout, stderr } = await doctor(simulator, ['--user', 'av']);

  expect(code).toBe(0);
  expect(stderr).toMatch(/\[1\/\d+] GET \/rest\/system\n/);
  for (const part of [
    'X\\u{1b}[2J\\u{202e}',
    '4.6.2',
    simulator.fingerprint,
    'ms median',
    'yes  Joystick',
    'no   Calendar',
    'odd\\u{9b}\\u{a}: extra field (number)',
    'GET /rest/calendar: NotFoundError (404)',
  ]) {
    expect(stdout).toContain(part);
  }
  expect(stdout).not.toMatch(/[^\n -~]/);
  expect(state().sessions).toBe(0);
});

test('exits 1 with the cause when the main job cannot work, and --json stays JSON', async () => {
  const { simulator, faults } = await connected();
  faults.add({ path: '/rest/conferences', kind: 'null' });
  const { code, stdout, stderr } = await doctor(simulator, ['--json']);
  expect(code).toBe(1);
  expect(stderr).toContain('without calls (GET /rest/conferences gave no usable answer)');
  expect(JSON.parse(stdout).reads).toContainEqual(
    expect.objectContaining({ route: 'GET /rest/conferences', outcome: 'failed', shape: 'null' }),
  );
});

test('tries a wrong password once, and keeps the address out of the report', async () => {
  const { simulator } = await connected();
  const { code, stdout, stderr } = await doctor(simulator, ['--json'], password('hunter2'));
  expect(code).toBe(1);
  expect(simulator.requests).toHaveLength(1);
  expect(JSON.parse(stdout)).toMatchObject({ ready: false, failure: 'PasswordRejectedError' });
  expect(stdout).not.toContain('127.0.0.1');
  expect(stderr).toContain('rejected the password');
  expect(stdout + stderr).not.toContain('hunter2');
});

test('says how to give a password when there is none', async () => {
  const { simulator } = await connected();
  const { code, stdout, stderr } = await doctor(simulator, ['--json'], {});
  expect([code, JSON.parse(stdout).ready]).toEqual([1, false]);
  expect(stderr).toContain('Set ROOMDECK_DEVICE_PASSWORD');
});

test('logs out when it is interrupted', async () => {
  const { simulator, faults, seen, state } = await connected();
  faults.add({ path: '/rest/audio', kind: 'hang' });
  const cli = spawnCli(['doctor', '--device', simulator.address], password());
  await expect.poll(() => seen('GET', '/rest/audio'), { timeout: 25_000 }).toHaveLength(1);
  const { code, stderr } = await cli.stop('SIGINT');
  expect([code, state().sessions]).toEqual([1, 0]);
  expect(stderr).toContain('interrupted');
});
