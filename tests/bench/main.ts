// `npm run bench` runs every measure, and `npm run bench -- joystick scale` those named.
import { cpus, totalmem } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/chromium.ts';
import { table, type Figure } from './figures.ts';
import { capacity, readCost } from './measures/capacity.ts';
import { contacts } from './measures/contacts.ts';
import { feedback } from './measures/feedback.ts';
import { freshness } from './measures/freshness.ts';
import { idle } from './measures/idle.ts';
import { joystick } from './measures/joystick.ts';
import { load } from './measures/load.ts';
import { scale } from './measures/scale.ts';
import { soak } from './measures/soak.ts';
import { start } from './measures/start.ts';

const MEASURES = {
  joystick,
  feedback,
  freshness,
  start,
  load,
  scale,
  readCost,
  capacity,
  contacts,
  idle,
  soak,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  console.error(
    `There is no measure "${unknown}". Choose from: ${Object.keys(MEASURES).join(', ')}.`,
  );
  process.exit(1);
}

const figures: Figure[] = [];
let version = '';
for (const [name, measure] of Object.entries(MEASURES)) {
  if (named.length > 0 && !named.includes(name)) continue;
  console.error(`Measuring ${name}…`);
  const browser = await chromium.launch(launchOptions());
  version = browser.version();
  try {
    const own = await measure(browser);
    console.error(`${table(own)}\n`);
    figures.push(...own);
  } finally {
    await browser.close();
  }
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.versions.node}, Chromium ${version}\n`,
);
console.log(table(figures));
