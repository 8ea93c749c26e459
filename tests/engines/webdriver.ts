// Drives Firefox and WebKit as Debian ships them. Playwright can drive only its own patched builds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { WebSocket } from 'undici';

export interface Browser {
  version: string;
  pointerType: 'touch' | 'mouse';
  open(url: string): Promise<unknown>;
  /** Evaluates an expression in the page. Its value must be a string. */
  evaluate(expression: string): Promise<string>;
  /** Performs WebDriver input actions. */
  perform(actions: object[]): Promise<unknown>;
}

/** Takes a step that must run when the test ends. The last one given runs first. */
type AtEnd = (step: () => unknown) => void;

const START_MS = 60_000;
const SIZE = { width: 1280, height: 800 };

/** Starts a program in a process group of its own, so that its children end with it. */
async function start(command: string, args: string[], atEnd: AtEnd, env = {}) {
  const child = spawn(command, args, { detached: true, env: { ...process.env, ...env } });
  await once(child, 'spawn').catch(() => {
    throw new Error(`${command} is missing. .ci/run shows how to install it.`);
  });
  const ended = once(child, 'exit');
  atEnd(() => (process.kill(-child.pid, 'SIGTERM'), ended));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return async (pattern: RegExp) => {
    await expect.poll(() => output, { timeout: START_MS }).toMatch(pattern);
    return output.match(pattern)[1];
  };
}

async function tempHome(atEnd: AtEnd) {
  const folder = await mkdtemp(join(tmpdir(), 'roomdeck-browser-'));
  atEnd(() => rm(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Over WebDriver BiDi, which Firefox speaks by itself. */
export async function firefox(atEnd: AtEnd): Promise<Browser> {
  const home = await tempHome(atEnd);
  // Its own services go to a proxy that is not there. Loopback addresses bypass it.
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.socks': '127.0.0.1',
    'network.proxy.socks_port': await freePort(),
    'network.proxy.socks5_remote_dns': true,
    'network.proxy.failover_direct': false,
    'intl.accept_languages': 'en-GB',
    'ui.prefersReducedMotion': 1,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  await writeFile(join(home, 'user.js'), lines.join('\n'));
  const args = ['--headless', '--no-remote', '--profile', home, '--remote-debugging-port', '0'];
  const prints = await start(process.env.FIREFOX_PATH ?? 'firefox-esr', args, atEnd, {
    HOME: home,
  });
  const socket = new WebSocket(`${await prints(/listening on (ws:\S+)/)}/session`);
  await once(socket, 'open');

  const waiting = new Map();
  socket.addEventListener('message', ({ data }) => {
    const reply = JSON.parse(data);
    waiting.get(reply.id)?.(reply);
  });
  async function send(method, params) {
    const id = waiting.size;
    socket.send(JSON.stringify({ id, method, params }));
    const { error, message, result } = await new Promise((resolve) => waiting.set(id, resolve));
    if (error || result.exceptionDetails)
      throw new Error(`${method}: ${message ?? result.exceptionDetails.text}`);
    return result;
  }

  const { capabilities } = await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  await send('browsingContext.setViewport', { context, viewport: SIZE });
  return {
    version: capabilities.browserVersion,
    pointerType: 'touch',
    open: (url) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    evaluate: async (expression) =>
      (await send('script.evaluate', { expression, target: { context }, awaitPromise: false }))
        .result.value,
    perform: (actions) => send('input.performActions', { context, actions }),
  };
}

/** WebKitGTK's MiniBrowser on a virtual screen, over classic WebDriver, which has no touch there. */
export async function webkit(atEnd: AtEnd): Promise<Browser> {
  const home = await tempHome(atEnd);
  const screen = await start(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'],
    atEnd,
  );
  const port = await freePort();
  await start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], atEnd, {
    DISPLAY: `:${await screen(/^(\d+)$/m)}`,
    HOME: home,
    LANGUAGE: 'en_GB',
    // Test machines have no GPU.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });

  async function send(path, body?) {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, init)).json();
    if (value?.error) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => send('/status')).toPass({ timeout: START_MS });
  const { sessionId, capabilities } = await send('/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  await send(`${session}/window/rect`, SIZE);
  return {
    version: capabilities.browserVersion,
    pointerType: 'mouse',
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (expression) =>
      send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    perform: (actions) => send(`${session}/actions`, { actions }),
  };
}
