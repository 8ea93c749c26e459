import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

async function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH || [...onPath, ...APPS].find(existsSync);
  if (found) return found;
  if (process.platform === 'linux' && process.arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  throw new Error('The browser tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH.');
}

/** Playwright's launch options for a browser that talks to nothing but the test. */
export async function launchOptions() {
  return {
    executablePath: await findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      // Test machines have no GPU, and emulating one costs far more than drawing without.
      '--disable-gpu',
      '--disable-software-rasterizer',
    ],
  };
}
