import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { inspect } from 'node:util';
import ssh2 from 'ssh2';
import { expect, onTestFinished, test } from 'vitest';
import { readHostKey } from '../../../src/videoos/node/index.ts';
import { linked, PASSWORD, withCommandLine } from './linked.ts';

const named = (name) => expect.objectContaining({ name });

/** An SSH server that is not the simulator's, for habits that the simulator lacks. */
async function otherServer(onAttempt, onShell = undefined) {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  const hostKeys = [privateKey.export({ type: 'sec1', format: 'pem' })];
  const server = new ssh2.Server({ hostKeys }, (client) => {
    client.on('error', () => {});
    client.on('authentication', (attempt) => onAttempt(attempt, client));
    client.on('session', (accept) => {
      const session = accept().on('pty', (grant) => grant());
      if (onShell) session.on('shell', (grant) => onShell(grant()));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

test('reports what may have changed, by whole lines', async () => {
  const { link, world, events, ssh } = await linked();
  world.remote({ videoHidden: true });
  ssh.say('x mute near on', 'mute near on x', 'Control event: vcbutton farplay');
  world.remote({ muted: true, volume: 10, asleep: true });
  world.ring();
  await expect
    .poll(() => events)
    .toEqual(['videoMute', 'content', 'sleep', 'mute', 'volume', 'wake', 'call']);
  expect(inspect(link, { depth: 10, showHidden: true, getters: true })).not.toContain(PASSWORD);
});

test('reconnects and registers again, and frees its session when closed', async () => {
  const { link, ssh, lines, simulator } = await linked();
  ssh.dropConnections();
  await expect.poll(() => link.online).toBe(false);
  await expect(link.get('selfView')).rejects.toEqual(named('SshDownError'));
  await expect.poll(() => link.online).toBe(true);
  expect(lines().filter((line) => line === 'mute register')).toHaveLength(2);
  link.close();
  await expect.poll(() => simulator.inspect().sessions).toBe(1);
});

test('drops a connection that has gone silent', async () => {
  const { link, ssh } = await linked();
  ssh.addFault({ command: /./, kind: 'hang' });
  await expect(link.get('selfView')).rejects.toEqual(named('TimeoutError'));
  await expect.poll(() => link.error).toEqual(named('TimeoutError'));
});

test('works without one kind of event, and after a swallowed first command', async () => {
  const { open, ssh } = await withCommandLine();
  ssh.addFault({ command: /./, kind: 'hang', times: 1 });
  ssh.addFault({ command: /^vcbutton/, kind: 'reply', lines: ['error: command not found'] });
  const lines = ['info: event/notification already active:mute'];
  ssh.addFault({ command: /^mute/, kind: 'reply', lines });
  await expect(open().ready()).resolves.toBeUndefined();
});

test('sends no password to a changed host key', async () => {
  const { link, ssh, open, simulator } = await linked();
  const pinned = ssh.fingerprint;
  ssh.changeHostKey();
  await expect.poll(() => link.error).toMatchObject({ pinned, offered: ssh.fingerprint });
  await expect(open({ hostKey: pinned }).ready()).rejects.toEqual(named('HostKeyChangedError'));
  expect(await readHostKey(simulator.address, ssh.port)).toBe(ssh.fingerprint);
  expect(ssh.passwordAttempts).toBe(1);
});

test('a password that REST rejects is never sent over SSH', async () => {
  const { open, simulator } = await withCommandLine({ password: 'another' });
  await expect(open().ready()).rejects.toEqual(named('PasswordRejectedError'));
  expect(simulator.inspect().failedLogins).toBe(1);
  expect(simulator.ssh.passwordAttempts).toBe(0);
});

test('a password that SSH rejects is not tried there again, and REST still logs in', async () => {
  const { link, device, world, ssh, open } = await linked();
  world.setPassword('another');
  ssh.dropConnections();
  await expect.poll(() => link.error).toEqual(named('SshPasswordRejectedError'));
  world.setPassword(PASSWORD);
  world.expireSessions();
  expect(await device.audio.getMuted()).toBe(false);
  await expect(open().ready()).rejects.toEqual(named('SshPasswordRejectedError'));
  expect(ssh.passwordAttempts).toBe(2);
});

test('a login over REST does not wait for the end of an SSH login that hangs', async () => {
  const { open, device, world } = await withCommandLine();
  const methods = [];
  const port = await otherServer((attempt) => {
    if (methods.push(attempt.method) === 1) attempt.reject(['password']);
  });
  const link = open({ port });
  await expect.poll(() => methods).toContain('password');
  world.expireSessions();
  expect(await device.audio.getMuted()).toBe(false);
  expect(link.error).toBeUndefined();
});

test('a locked account is not taken for a wrong password', async () => {
  const { open, world, ssh } = await withCommandLine();
  world.lockOut(true);
  await expect(open().ready()).rejects.toMatchObject({ cause: named('LockedOutError') });
  expect(ssh.passwordAttempts).toBe(0);
});

test('sends a rejected password once, whatever methods the device offers', async () => {
  const { open } = await withCommandLine();
  const methods = [];
  const port = await otherServer((attempt) => {
    methods.push(attempt.method);
    attempt.reject(['keyboard-interactive', 'password']);
  });
  await expect(open({ port }).ready()).rejects.toEqual(named('SshPasswordRejectedError'));
  await expect(open({ port }).ready()).rejects.toEqual(named('SshPasswordRejectedError'));
  expect(methods).toEqual(['none', 'password', 'none']);
});

test('types the password at a prompt, and not at a second one', async () => {
  const { open } = await withCommandLine();
  const typed = [];
  const ask = (attempt) =>
    attempt.prompt('Password: ', (answers) => {
      if (!Array.isArray(answers)) return;
      typed.push(...answers);
      ask(attempt);
    });
  const port = await otherServer((attempt) =>
    attempt.method === 'none' ? attempt.reject(['keyboard-interactive']) : ask(attempt),
  );
  await expect(open({ port }).ready()).rejects.toEqual(named('SshPasswordRejectedError'));
  expect(typed).toEqual([PASSWORD]);
});

test('works with a shell that does not echo', async () => {
  const { open } = await withCommandLine();
  const reply = (line) =>
    line
      .replace(/register$/, 'registered')
      .replace(/status$/, '$& success')
      .replace('get', 'yes');
  const port = await otherServer(
    (attempt) => attempt.accept(),
    (shell) => shell.on('data', (bytes) => shell.write(`${reply(String(bytes).trim())}\r\n`)),
  );
  const link = open({ port });
  await link.ready();
  expect(await link.get('autoAnswer')).toBe('yes');
});

test('names each way in which the port is not the command line', async () => {
  const { open, ssh, world } = await withCommandLine();
  const failure = async (port) => {
    const link = open({ port });
    return link.ready().catch((error) => (link.close(), `${error.name}: ${error.message}`));
  };
  const keysOnly = await otherServer((attempt) => attempt.reject(['publickey']));
  expect(await failure(keysOnly)).toMatch(/^NotCommandLineError.*takes no password/);
  const noShell = await otherServer((attempt) => attempt.accept());
  expect(await failure(noShell)).toMatch(/^NotCommandLineError.*opens no shell/);
  ssh.addFault({ command: /./, kind: 'reply', lines: ['error: command not found'] });
  expect(await failure(ssh.port)).toMatch(/^NotCommandLineError.*none of the API/);
  world.fillSessions(true);
  expect(await failure(ssh.port)).toMatch(/^SshLoginError/);
  await ssh.setEnabled(false);
  expect(await failure(ssh.port)).toMatch(/^ConnectionRefusedError/);
});
