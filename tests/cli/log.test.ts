import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { Keys } from '../../src/gateway/access/keys.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { tempFolder } from '../gateway/running.ts';
import { PASSWORD } from '../support/site.ts';
import { LOCAL, simulated } from './serving.ts';

const onLinux = process.platform === 'linux';
const hasScript = onLinux && spawnSync('script', ['--version']).status === 0;

/** Runs `serve` through `start`, and waits until it listens without reading its log. */
async function gatewayFrom(start, format) {
  const [simulator, dataDir] = [await simulated(), await tempFolder()];
  const folder = new DataFolder(dataDir);
  const { key } = await new Keys(folder.keys).pair(null);
  const child = start(
    [process.execPath, 'dist/cli/main.js', 'serve', ...LOCAL, '--device', simulator.address],
    {
      PATH: process.env.PATH,
      ROOMDECK_DEVICE_PASSWORD: PASSWORD,
      ROOMDECK_DATA_DIR: dataDir,
      ROOMDECK_LOG_FORMAT: format,
    },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  await expect.poll(() => folder.served.loadSync().value.url).toBeDefined();
  const ask = (path, body?) =>
    fetch(folder.served.value.url + path, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${key}` },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(10_000),
    });

  /** The gateway logs a line just before it stops a camera whose panel fell silent. */
  async function stopsAnAbandonedMove() {
    await expect
      .poll(async () => (await ask('api/rooms/main/state')).json())
      .toMatchObject({ device: 'online' });
    const moves = () => simulator.requests.filter(({ body }) => body?.action);
    // Of the stops that follow a start of the gateway, only one names this camera and direction.
    const own = ({ path, body }) => path.endsWith('/1') && body.direction === 'MOVE_LEFT';
    const actions = () =>
      moves()
        .filter(own)
        .map(({ body }) => body.action);
    await expect.poll(actions).toEqual(['moveStop']);
    await ask('api/rooms/main/rest/cameras/near/1', {
      action: 'moveStart',
      direction: 'MOVE_LEFT',
    });
    await expect.poll(actions).toEqual(['moveStop', 'moveStart', 'moveStop']);
  }
  return { child, ask, stopsAnAbandonedMove };
}

/** A pipe that holds all it can, and whose reader never reads. */
async function fullPipe() {
  const path = join(await tempFolder(), 'pipe');
  execFileSync('mkfifo', [path]);
  const reader = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  expect(() => {
    for (;;) writeSync(reader, 'x'.repeat(512));
  }).toThrow('EAGAIN');
  const writer = openSync(path, 'w');
  onTestFinished(() => closeSync(writer));
  const start = ([command, ...args], env) =>
    spawn(command, args, { env, stdio: ['ignore', writer, writer] });
  return { start, close: () => closeSync(reader) };
}

test.runIf(onLinux).each(['pretty', 'json'])(
  'with its %s log on a full pipe, the gateway stops a camera and can end',
  async (format) => {
    const pipe = await fullPipe();
    onTestFinished(pipe.close);
    const { child, stopsAnAbandonedMove } = await gatewayFrom(pipe.start, format);
    await stopsAnAbandonedMove();
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([0, null]);
  },
);

test.runIf(hasScript).each(['pretty', 'json'])(
  'with its %s log on a paused terminal, the gateway stops a camera',
  async (format) => {
    const { child, stopsAnAbandonedMove } = await gatewayFrom((command, env) => {
      const line = command.map((word) => `'${word}'`).join(' ');
      const terminal = spawn('script', ['-qec', `exec ${line}`, '/dev/null'], { env });
      terminal.stdin.write('\x13'); // Ctrl-S
      return terminal;
    }, format);
    let shown = '';
    child.stdout.on('data', (bytes) => (shown += bytes));
    await stopsAnAbandonedMove();
    expect(shown).toBe('');
    child.stdin.write('\x11'); // Ctrl-Q
    await expect.poll(() => shown).toContain('fell silent');
    child.stdin.write('\x03'); // Ctrl-C
    await once(child, 'exit');
  },
);

test.runIf(onLinux)('the metrics count the lines that were lost', async () => {
  const pipe = await fullPipe();
  const { ask } = await gatewayFrom(pipe.start, 'json');
  const metrics = async () => (await ask('metrics')).text();
  expect(await metrics()).toContain('roomdeck_log_lines_dropped_total 0\n');
  pipe.close();
  await expect.poll(metrics).toMatch(/roomdeck_log_lines_dropped_total [1-9]/);
});

test('a log that falls behind drops lines whole, and then says how many', async () => {
  const code = `import { createLog } from './src/cli/log.ts';
    const log = createLog();
    for (let at = 0; at < 5000; at++) log.info({ at }, 'x'.repeat(1000));
    process.stdin.resume();`;
  const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', code]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const whole = text(
    child.stderr.map(
      (bytes) => (bytes.includes('could not be written') && child.stdin.end(), bytes),
    ),
  );
  const lines = (await whole)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { lines: lost } = lines.pop();
  expect(lost).toBeGreaterThan(3000);
  expect(lines.map(({ at }) => at)).toEqual([...Array(5000 - lost).keys()]);
});
