import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';

test.describe.configure({ mode: 'serial' });

let project: string;
let installed: string;
let packed: string[];

const run = (command: string, args: string[], cwd = project) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

// As `npm install` would leave it, but without a registry: only declared dependencies are linked.
test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'roomdeck-package-'));
  installed = join(project, 'node_modules/roomdeck');
  mkdirSync(installed, { recursive: true });
  const said = run('npm', ['pack', '--ignore-scripts', '--pack-destination', project], '.');
  const tarball = said.trim().split('\n').pop() ?? '';
  packed = run('tar', ['-tzf', tarball]).trim().split('\n');
  run('tar', ['-xzf', tarball, '--strip-components=1', '-C', installed]);

  const { dependencies } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  for (const name of [...Object.keys(dependencies), '@types/node']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

test('the package holds built files and docs only', () => {
  const allowed = /^package\/(dist\/|docs\/|(README\.md|LICENSE|package\.json)$)/;
  expect(packed).toContain('package/dist/panel/index.html');
  expect(packed.filter((path) => !allowed.test(path))).toEqual([]);
});

test('the library imports, with types', () => {
  const program = `
    import { startSimulator } from 'roomdeck/simulator';
    import { connect, operations } from 'roomdeck/videoos';
    const simulator = await startSimulator();
    const device = connect({ device: simulator.address, password: 'admin' });
    await device.audio.setVolume(62);
    const volume: number = await device.audio.getVolume();
    // @ts-expect-error: the types must be real ones
    void (() => device.audio.setVolume('loud'));
    console.log([volume, operations.filter((op) => op.documented).length].join(' '));
    await device.close();
    await simulator.close();`;
  writeFileSync(join(project, 'use.mts'), program);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run('node', [
    tsc,
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--skipLibCheck',
    'use.mts',
  ]);
  expect(run('node', ['use.mjs']).trim()).toBe('62 109');
});

test('roomdeck demo serves a working panel at /', async ({ page }) => {
  const { bin } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));
  const demo = spawn('node', [join(installed, bin.roomdeck), 'demo', '--port', '0'], {
    cwd: project,
  });
  const ended = once(demo, 'close');
  try {
    let output = '';
    demo.stdout.on('data', (text) => (output += text));
    await expect.poll(() => output, { timeout: 30_000 }).toContain('Ctrl-C');
    await page.goto(output.match(/Panel +(\S+)/)?.[1] ?? '');
    const mute = page.getByRole('button', { name: 'Mute microphone' });
    await mute.tap();
    await expect(mute).toHaveAttribute('aria-pressed', 'true');
    await page.getByRole('button', { name: 'Camera', exact: true }).tap();
    await expect(page.getByAltText('What the camera sees')).toBeVisible();
  } finally {
    demo.kill();
  }
  expect(await ended).toEqual([0, null]);
});
