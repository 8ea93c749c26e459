import { execFile, spawnSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { tempFolder } from '../gateway/running.ts';
import { loggedIn } from './rawClient.ts';

// CI installs the client. Elsewhere these tests run where it is present.
const hasOpenSsh = process.platform !== 'win32' && spawnSync('ssh', ['-V']).status === 0;

async function runSsh(simulator, password, input) {
  const folder = await tempFolder();
  const askPass = join(folder, 'password');
  await writeFile(askPass, `#!/bin/sh\necho ${password}\n`, { mode: 0o700 });
  const options = [
    `UserKnownHostsFile=${join(folder, 'hosts')}`,
    'GlobalKnownHostsFile=/dev/null',
    'IdentityFile=none',
    'StrictHostKeyChecking=accept-new',
    'PreferredAuthentications=password',
    'NumberOfPasswordPrompts=1',
  ].flatMap((option) => ['-o', option]);
  const running = promisify(execFile)(
    'ssh',
    ['-vtt', '-F', '/dev/null', ...options, '-p', String(simulator.ssh.port), 'admin@127.0.0.1'],
    { env: { PATH: process.env.PATH, SSH_ASKPASS: askPass, SSH_ASKPASS_REQUIRE: 'force' } },
  );
  running.child.stdin.end(input);
  return running;
}

test.runIf(hasOpenSsh)("OpenSSH's client runs commands, and sees the same host key", async () => {
  const { simulator } = await loggedIn({ sshPort: 0 });
  const { stdout, stderr } = await runSsh(
    simulator,
    'admin',
    'camera near 2\rcamera near source\r',
  );
  expect(stdout).toContain('camera near source 2 \r\r\n-> ');
  expect(stderr).toContain(simulator.ssh.fingerprint);
  expect(simulator.inspect().selectedCamera).toBe(2);
});

test.runIf(hasOpenSsh)("OpenSSH's client is refused with a wrong password", async () => {
  const { simulator } = await loggedIn({ sshPort: 0 });
  await expect(runSsh(simulator, 'wrong', '')).rejects.toThrow(/Permission denied/);
  expect(simulator.inspect().failedLogins).toBe(1);
});
