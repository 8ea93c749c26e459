import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tempFolder } from '../gateway/running.ts';
import { PASSWORD } from '../support/site.ts';
import { serving, simulated } from './serving.ts';

const START = { action: 'moveStart', direction: 'MOVE_LEFT' };
const ERROR = `Object.assign(new Error('At 81234567890.904217@zoomcrc.com'), { body: '${PASSWORD}' })`;
const usesGlibcDns =
  'glibcVersionRuntime' in process.report.getReport().header &&
  existsSync('/etc/nsswitch.conf') &&
  /^hosts:\s+files dns\s*$/m.test(readFileSync('/etc/nsswitch.conf', 'utf8'));

/** Variables with which the process runs `code` at SIGUSR2. */
async function atSignal(code) {
  const path = join(await tempFolder(), 'preload.mjs');
  await writeFile(path, `process.on('SIGUSR2', () => { ${code} });`);
  return { NODE_OPTIONS: `--import ${pathToFileURL(path)}` };
}

/** glibc reads this file before it asks a name server, and a pipe with no writer never opens. */
async function hangingLookups() {
  const path = join(await tempFolder(), 'aliases');
  execFileSync('mkfifo', [path]);
  return { HOSTALIASES: path };
}

async function steering(more) {
  const simulator = await simulated();
  const gateway = await serving(['--device', simulator.address], { more });
  const key = await gateway.firstKey();
  await gateway.shows(key, 'main', { device: 'online' });
  const start = async () =>
    expect((await gateway.ask(key, 'main/rest/cameras/near/1', START)).ok).toBe(true);
  return { simulator, gateway, start };
}

async function timed(ending) {
  const from = performance.now();
  return { ...(await ending), ms: performance.now() - from };
}

test.for([
  ['an uncaught error', `throw ${ERROR};`],
  ['an unhandled rejection', `Promise.reject(${ERROR});`],
  ['an error that repeats', `setInterval(() => { throw ${ERROR}; }, 20);`],
])('%s is logged, stops the camera, and ends the process with 1', async ([, code]) => {
  const { simulator, gateway, start } = await steering(await atSignal(code));
  await start();
  const ended = await gateway.stop('SIGUSR2');
  expect(ended.code).toBe(1);
  expect(simulator.inspect()).toMatchObject({ sessions: 0, cameras: [{ moving: null }, {}, {}] });
  const lines = ended.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.find(({ level }) => level === 'fatal').stack).toContain('81234567890@zoomcrc.com');
  expect(ended.stderr).not.toContain(PASSWORD);
});

test('after an uncaught error, a silent device holds up the end for less than 13 s', async () => {
  const { simulator, gateway, start } = await steering(await atSignal(`throw ${ERROR};`));
  await start();
  simulator.faults.add({ path: /./, kind: 'hang' });
  const { code, ms, stderr } = await timed(gateway.stop('SIGUSR2'));
  expect([code, ms < 13_000]).toEqual([1, true]);
  expect(stderr).not.toContain('did not finish');
});

test('a shutdown that never finishes is given up, and the camera is still by then', async () => {
  const neverCloses =
    "import('node:http').then((http) => { http.Server.prototype.close = () => {}; throw 7; });";
  const { simulator, gateway, start } = await steering(await atSignal(neverCloses));
  await start();
  const { code, stderr } = await gateway.stop('SIGUSR2');
  expect([code, simulator.inspect().cameras[0].moving]).toEqual([1, null]);
  expect(stderr).toContain('The shutdown did not finish within 12 s');
});

test.runIf(usesGlibcDns).for([
  ['SIGTERM', 'SIGTERM'],
  ['SIGUSR2', 'SIGKILL'],
])('a name lookup that hangs does not hold up the end after %s', async ([signal, endedBy]) => {
  const more = { ...(await hangingLookups()), ...(await atSignal(`throw ${ERROR};`)) };
  const gateway = await serving(['--device', 'boardroom'], { more });
  const { ms, stderr } = await timed(gateway.stop(signal));
  expect([gateway.child.signalCode, ms < 5000]).toEqual([endedBy, true]);
  expect(stderr).toContain('Stopping');
});
