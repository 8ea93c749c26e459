import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH || [...onPath, ...APPS].find(existsSync);
  if (found && existsSync(found)) return found;
  const cause = found ? `CHROMIUM_PATH is ${found}, which does not exist` : 'Neither was found';
  throw new Error(
    `The browser tests need Chromium or Chrome. ${cause}. ` +
      'Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to its program file.',
  );
}

/** Playwright's launch options for a browser that talks to nothing but the test. */
export function launchOptions() {
  return {
    executablePath: findChromium(),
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
