import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { atMost } from '../figures.ts';
import { withRig } from '../rig.ts';
import { newTablet } from '../tablet.ts';

const SETTLE_MS = 20_000;
const WINDOW_MS = 60_000;

const COUNT_CHANGES = `
  window.changes = 0;
  new MutationObserver((records) => {
    changes += records.filter(({ target }) => !target.parentElement.closest('time')).length;
  }).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });`;

/** Home, untouched, in a room where only the clock changes. */
export const idle = (browser: Browser) =>
  withRig({}, async (rig) => {
    await rig.device('world', 'setMeetings', [{ startTime: Math.round(Date.now() / 1000) + 7200 }]);
    const tablet = await newTablet(browser);
    await tablet.open(rig.panelUrl);
    await sleep(SETTLE_MS);

    const system = await browser.newBrowserCDPSession();
    async function cpuSeconds() {
      const { processInfo } = await system.send('SystemInfo.getProcessInfo');
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
    }
    await tablet.page.evaluate(COUNT_CHANGES);
    const before = await cpuSeconds();
    await sleep(WINDOW_MS);
    const share = (100 * ((await cpuSeconds()) - before)) / (WINDOW_MS / 1000);
    return [
      atMost('Idle panel: share of one core, all browser processes', share, 1, '%'),
      atMost(
        'Idle panel: DOM changes in a minute, the clock aside',
        await tablet.page.evaluate<number>('changes'),
        0,
        '',
      ),
    ];
  });
