import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { atMost } from '../figures.ts';
import { lightPanels } from '../lightPanels.ts';
import { now, withRig } from '../rig.ts';
import { newTablet } from '../tablet.ts';

const WINDOW_MS = 20_000;

/** What the device bears, with one real panel that shows the camera's picture, and with 19 more. */
export const load = (browser: Browser) =>
  withRig({}, async (rig) => {
    const tablet = await newTablet(browser);
    await tablet.open(rig.panelUrl);
    await tablet.button('Camera').tap();

    async function measure(name: string) {
      await sleep(5000);
      const since = now();
      await sleep(WINDOW_MS);
      const { times, sessions, peakSockets } = await rig.device('load', since);
      const busiest = Math.max(
        ...times.map((from) => times.filter((at) => at >= from && at < from + 1000).length),
      );
      return [
        atMost(`Device load, ${name}: reads in the busiest second, pictures aside`, busiest, 6, ''),
        atMost(`Device load, ${name}: sessions`, sessions, 1, ''),
        atMost(`Device load, ${name}: connections`, peakSockets, 6, ''),
      ];
    }

    const one = await measure('1 panel');
    const panels = lightPanels(rig.url);
    for (let count = 1; count < 20; count += 1) void panels.watch('main', rig.panelKeys[0]);
    const twenty = await measure('20 panels');
    panels.close();
    return [...one, ...twenty];
  });
