// Follows docs/deployment.md with the commands and files that the page itself shows.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFile, cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { startSimulator } from '../../src/simulator/index.ts';
import { makeCertificate } from '../../src/simulator/network/certificate.ts';

const NOT_IN_A_CLONE = ['.git', 'node_modules', 'dist', 'test-results'];
// An EnvironmentFile would change this one.
const PASSWORD = String.raw`"back\slash" $HOME`;

const cleanUps = [];
test.afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
test.use({ ignoreHTTPSErrors: true });

/** The code blocks under each numbered step, with the system's paths moved into `root`. */
async function stepsOfThePage(root: string, device: string) {
  const page = (await readFile('docs/deployment.md', 'utf8'))
    .replace(/\/(etc\/roomdeck|var\/lib\/roomdeck|run\/credentials)/g, `${root}$&`)
    .replaceAll('boardroom.example.com', device)
    .replace(/sudo (-u roomdeck )?/g, '')
    .replaceAll('\\\n', '');
  return (step: number) => {
    const section = page.split(/^## /m).find((text) => text.startsWith(`${step}. `));
    return [...section.matchAll(/```\w+\n(.+?)```/gs)].map(([, code]) => code);
  };
}

// It is thorough because it takes minutes, and needs the npm registry.
test('the documented steps lead from a fresh clone to a panel @thorough', async ({ page }) => {
  test.setTimeout(450_000);
  const root = await mkdtemp(join(tmpdir(), 'roomdeck-install-'));
  cleanUps.push(() => rm(root, { recursive: true, force: true }));
  const simulator = await startSimulator({ password: PASSWORD });
  cleanUps.push(() => simulator.close());
  const step = await stepsOfThePage(root, simulator.address);

  const cwd = join(root, 'clone');
  await cp('.', cwd, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.includes(path) });
  const credentials = join(root, 'run/credentials/roomdeck.service');
  // `npm run` puts this checkout's tools on the path, and the clone must install its own.
  const path = process.env.PATH.split(delimiter).filter((one) => basename(one) !== '.bin');
  const env = {
    ...process.env,
    PATH: [join(root, 'bin'), ...path].join(delimiter),
    npm_config_prefix: root,
    npm_config_global_prefix: root,
    CREDENTIALS_DIRECTORY: credentials,
  };
  const shell = async (script: string, more = {}) =>
    (await promisify(execFile)('sh', ['-ec', script], { cwd, env: { ...env, ...more } })).stdout;

  await test.step('installs, and checks the device', async () => {
    const [install, doctor] = step(3);
    await shell(install);
    expect((await shell('command -v roomdeck')).trim()).toBe(join(root, 'bin/roomdeck'));
    expect(await shell(doctor, { ROOMDECK_DEVICE_PASSWORD: PASSWORD })).toContain(
      'Roomdeck can run this room.',
    );
  });

  const port = await test.step('starts the service as systemd would', async () => {
    const etc = join(root, 'etc/roomdeck');
    for (const folder of [etc, credentials]) await mkdir(folder, { recursive: true });
    const { cert, key } = await makeCertificate();
    await writeFile(join(etc, 'cert.pem'), cert);
    await writeFile(join(etc, 'key.pem'), key);
    await writeFile(join(etc, 'roomdeck.yaml'), step(5)[0]);
    await writeFile(join(etc, 'boardroom.password'), `${PASSWORD}\n`);

    const [unit] = step(6);
    for (const [, name, file] of unit.matchAll(/^LoadCredential=(\w+):(.+)$/gm)) {
      await copyFile(file, join(credentials, name));
    }
    const [, command] = unit.match(/^ExecStart=(.+)$/m);
    const service = spawn('sh', ['-c', `exec ${command} --host 127.0.0.1 --port 0`], { env });
    const ended = once(service, 'close');
    cleanUps.push(() => (service.kill(), ended));
    let log = '';
    service.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log, { timeout: 60_000 }).toMatch(/^(?=.*Listening)(?=.*Connected)/s);
    return log.match(/"port":(\d+)/)[1];
  });

  await test.step('pairs a tablet, which mutes the room', async () => {
    const printed = await shell(step(7)[0]);
    const [, link] = printed.match(/https:\/\/av\.example\.com:8443\/(\S+#key=\S+)/);
    await page.goto(`https://127.0.0.1:${port}/${link}`);
    await page.getByRole('button', { name: 'Mute microphone' }).tap();
    await expect.poll(() => simulator.inspect().muted).toBe(true);
  });
});
