import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { firstLoadBytes, USABLE } from '../../support/firstLoad.ts';
import { startBaseline } from '../baseline/baseline.ts';
import { atMost, median, ratio, reading } from '../figures.ts';
import { lightPanels } from '../lightPanels.ts';
import { withRigs } from '../rig.ts';
import { newTablet, requireSlowdown } from '../tablet.ts';

const STARTS = 11;
const FIRST_ROUND_MS = 6000;
// The browser is still building the new window, which would pad both sides of the ratio.
const WINDOW_MS = 1000;
// Asking earlier would run the question inside the time that is measured.
const LOADED_MS = 1500;
const CAN_JOIN = '[aria-label^="Join"]:enabled';

async function coldStart(browser: Browser, url: string, usable: string) {
  const tablet = await newTablet(browser, 4);
  await tablet.page.addInitScript(`bench.until(${JSON.stringify(usable)})`);
  await sleep(WINDOW_MS);
  await tablet.page.goto(url, { waitUntil: 'commit' });
  await sleep(LOADED_MS);
  const ms =
    (await tablet.seenAt()) - (await tablet.page.evaluate<number>('performance.timeOrigin'));
  await tablet.page.close();
  return ms;
}

/** From navigation, with an empty cache, to the painted frame in which the mute button works. */
export const start = (browser: Browser) =>
  withRigs(async (rig, other) => {
    await requireSlowdown(browser);
    const baseline = await startBaseline(rig);
    const watchers = [rig, other].filter(Boolean).map(({ url, panelKeys }) => {
      const panels = lightPanels(url);
      void panels.watch('main', panelKeys[0]);
      return panels;
    });
    await sleep(FIRST_ROUND_MS);

    const [ours, home, theirs, otherDock, otherHome]: number[][] = [[], [], [], [], []];
    for (let at = 0; at < STARTS; at += 1) {
      ours.push(await coldStart(browser, rig.panelUrl, USABLE));
      home.push(await coldStart(browser, rig.panelUrl, CAN_JOIN));
      theirs.push(await coldStart(browser, `${baseline.url}libraries.html`, 'button:enabled'));
      if (!other) continue;
      otherDock.push(await coldStart(browser, other.panelUrl, USABLE));
      otherHome.push(await coldStart(browser, other.panelUrl, CAN_JOIN));
    }
    const bytes = await firstLoadBytes(await browser.newPage(), rig.panelUrl);
    for (const panels of watchers) panels.close();
    baseline.close();
    return [
      ratio(
        'Cold start to a usable dock, CPU slowed 4×, median, against the baseline',
        median(ours),
        median(theirs),
        1.4,
      ),
      ratio('The same until Home can join a meeting', median(home), median(theirs), 1.5),
      ...(other
        ? [
            ratio(
              'Cold start to a usable dock, against the other checkout',
              median(ours),
              median(otherDock),
              1,
            ),
            ratio(
              'The same until Home can join, against the other checkout',
              median(home),
              median(otherHome),
              1,
            ),
          ]
        : []),
      atMost('JavaScript until the dock is usable, gzip', bytes.dock.script / 1000, 65, ' kB'),
      atMost('All files until the dock is usable, gzip', bytes.dock.all / 1000, 100, ' kB'),
      reading('JavaScript until Home is complete, gzip', bytes.home.script / 1000, ' kB'),
      reading('All files until Home is complete, gzip', bytes.home.all / 1000, ' kB'),
    ];
  });
