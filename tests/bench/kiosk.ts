import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { launchOptions } from '../support/chromium.ts';

/**
 * A browser that shows one page, as on a wall. Playwright attaches a debugger to every page, and
 * reporting each request to that costs more than the request.
 */
export async function startKiosk(url: string, profile: string) {
  const { executablePath, args } = launchOptions();
  const flags = [
    ...args,
    '--headless',
    '--no-first-run',
    '--window-size=1280,800',
    '--remote-debugging-pipe',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    `--user-data-dir=${profile}`,
    // Chromium refuses to run as root with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(executablePath, [...flags, url], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [questions, answers] = browser.stdio.slice(3) as [Writable, Readable];

  async function ask(method: string) {
    questions.write(`${JSON.stringify({ id: 1, method })}\0`);
    let text = '';
    while (!text.endsWith('\0'))
      text += await once(answers, 'data', { signal: AbortSignal.timeout(10_000) });
    return JSON.parse(text.slice(0, -1)).result;
  }

  return {
    async titles(): Promise<string[]> {
      return (await ask('Target.getTargets')).targetInfos.map(({ title }) => title);
    },
    /** Of all its processes together. */
    async cpuSeconds(): Promise<number> {
      const { processInfo } = await ask('SystemInfo.getProcessInfo');
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    },
    async close() {
      if (browser.kill()) await once(browser, 'exit');
    },
  };
}
