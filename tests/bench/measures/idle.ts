import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { startBaseline } from '../baseline/baseline.ts';
import { atMost, reading } from '../figures.ts';
import { startKiosk } from '../kiosk.ts';
import { withRig } from '../rig.ts';
import { newTablet } from '../tablet.ts';

// A browser does chores of its own for its first minute.
const SETTLE_MS = 70_000;
const WINDOW_MS = 120_000;

const COUNT_CHANGES = `
  window.changes = 0;
  new MutationObserver((records) => {
    changes += records.filter(({ target }) => !target.parentElement.closest('time')).length;
  }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });`;

async function shareOfCore(url: string, title: string, profile: string) {
  const kiosk = await startKiosk(url, profile);
  try {
    await sleep(SETTLE_MS);
    const before = await kiosk.cpuSeconds();
    await sleep(WINDOW_MS);
    const used = (await kiosk.cpuSeconds()) - before;
    if (!(await kiosk.titles()).some((shown) => shown.endsWith(title)))
      throw new Error(`The browser does not show "${title}"`);
    return (100 * used) / (WINDOW_MS / 1000);
  } finally {
    await kiosk.close();
  }
}

async function countChanges(browser: Browser, url: string) {
  const tablet = await newTablet(browser);
  await tablet.open(url);
  await sleep(20_000);
  await tablet.page.evaluate(COUNT_CHANGES);
  await sleep(60_000);
  const changes = await tablet.page.evaluate<number>('changes');
  await tablet.page.close();
  return changes;
}

/** Home, untouched, in a room where only the clock changes. */
export const idle = (browser: Browser) =>
  withRig({}, async (rig) => {
    await rig.device('world', 'setMeetings', [{ startTime: Math.round(Date.now() / 1000) + 7200 }]);
    const baseline = await startBaseline(rig);
    const [panel, polling, empty, changes] = await Promise.all([
      // The title names the room only once the panel has its state.
      shareOfCore(rig.panelUrl, ' · Roomdeck', join(rig.folder, 'panel')),
      shareOfCore(`${baseline.url}polling.html`, 'Polling', join(rig.folder, 'polling')),
      shareOfCore('about:blank', 'about:blank', join(rig.folder, 'empty')),
      countChanges(browser, rig.panelUrl),
    ]);
    baseline.close();
    return [
      atMost('Idle panel: share of one core, all browser processes', panel, 1, '%'),
      reading('The same for a page that only makes a request every 2 s', polling, '%'),
      reading('The same for an empty page', empty, '%'),
      atMost('Idle panel: DOM changes in a minute, the clock aside', changes, 0, ''),
    ];
  });
