import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { pointOn } from '../../support/fingers.ts';
import { atMost } from '../figures.ts';
import { now, withRig, type Rig } from '../rig.ts';
import { newTablet, type Tablet } from '../tablet.ts';

const MINUTES = Number(process.env.SOAK_MINUTES ?? 20);
// The compilers keep adding code to the heap for a while.
const WARM_UP_SHARE = 0.25;

/** A short meeting, which ends where it began. */
async function meet(rig: Rig, { page, button, fingers }: Tablet) {
  await button('Camera').tap();
  await fingers.down(await pointOn(page.getByRole('group', { name: 'Camera joystick' }), 0.7));
  await sleep(400);
  await fingers.up();
  await button('Preset 1').tap();
  await button('Contacts').tap();
  await page.getByRole('searchbox').fill('lis');
  await button('Lisbon office').waitFor();
  await button('Dial').tap();
  await page.getByRole('textbox', { name: 'Number or address' }).fill('tokyo@example.com');
  await button('Call').tap();
  await button('Call quality').tap();
  await button('Close').tap();
  await button('Mute microphone').tap();
  await button('Hang up').tap();
  await sleep(700);
  await rig.device('world', 'remote', { muted: false });
  await rig.device('world', 'ring');
  await button('Decline').tap();
  await sleep(700);
}

async function sample(rig: Rig, { session }: Tablet) {
  await sleep(3000);
  // A second pass frees what the first one's finalisers let go of.
  for (let pass = 0; pass < 2; pass += 1)
    await Promise.all([session.send('HeapProfiler.collectGarbage'), rig.probe(true)]);
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  const { heap } = await rig.probe(true);
  return { nodes, listeners, panel: usedSize, gateway: heap, sockets: (await rig.probe()).sockets };
}

/** Calls and screen changes without a break, with every poll ten times as fast as usual. */
export const soak = (browser: Browser) =>
  withRig({ pollMs: 50 }, async (rig) => {
    await rig.device('world', 'setMeetings', [{ startTime: Math.round(Date.now() / 1000) + 7200 }]);
    const tablet = await newTablet(browser);
    await tablet.open(rig.panelUrl);
    const startedAt = now();
    async function runUntil(share: number) {
      while (now() - startedAt < share * MINUTES * 60_000) await meet(rig, tablet);
      return sample(rig, tablet);
    }
    const [warm, last] = [await runUntil(WARM_UP_SHARE), await runUntil(1)];

    const name = `Soak, ${MINUTES} minutes: growth of`;
    const grown = (kind: keyof typeof warm, label: string, limit: number, unit: string) => {
      const growth = unit ? 100 * (last[kind] / warm[kind] - 1) : last[kind] - warm[kind];
      const figure = atMost(`${name} ${label}`, growth, limit, unit);
      const shown = (value: number) => (unit ? `${(value / 1e6).toFixed(2)} MB` : value);
      return {
        ...figure,
        result: `${figure.result} (${shown(warm[kind])} to ${shown(last[kind])})`,
      };
    };
    return [
      grown('panel', "the panel's heap", 5, '%'),
      grown('gateway', "the gateway's heap", 5, '%'),
      grown('nodes', 'DOM nodes', 0, ''),
      grown('listeners', 'listeners', 0, ''),
      grown('sockets', "the gateway's sockets", 0, ''),
    ];
  });
