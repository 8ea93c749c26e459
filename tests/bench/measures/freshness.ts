import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { atMost, p95, percentile, reading } from '../figures.ts';
import { withRig, type Rig } from '../rig.ts';
import { MUTE, newTablet, type Tablet } from '../tablet.ts';

const CHANGES = 40;
const FIRST_ROUND_MS = 6000;
// Added between changes that are not to share one second of the device's read limit.
const APART_MS = 1000;

type Times = Record<string, number[]>;

const mutedIs = (muted: boolean) => `${MUTE}[aria-pressed=${muted}]`;
const volumeIs = (volume: number) => `[style*="--filled: ${volume / 100};"]`;

async function settledTablet(browser: Browser, rig: Rig) {
  const tablet = await newTablet(browser);
  await tablet.open(rig.panelUrl);
  await sleep(FIRST_ROUND_MS);
  return tablet;
}

async function measure(
  tablet: Tablet,
  step: (at: number) => [shown: string, change: () => Promise<number>],
  { restMs = 0, undo }: { restMs?: number; undo?: () => Promise<void> } = {},
) {
  const times = [];
  for (let at = 0; at < CHANGES; at += 1) {
    const [shown, change] = step(at);
    await tablet.watchFor(shown);
    // Spreads the changes evenly over the time between two polls.
    await sleep(restMs + 100 + ((at * 13) % CHANGES) * (500 / CHANGES));
    const changedAt = await change();
    times.push((await tablet.seenAt()) - changedAt);
    await undo?.();
  }
  return times;
}

async function fromDevice(tablet: Tablet, rig: Rig, restMs = 0): Promise<Times> {
  const remote = (change: object) => () => rig.device('world', 'remote', change);
  const undo = async () => {
    await rig.device('world', 'farEndHangsUp');
    await tablet.page.locator('dialog').waitFor({ state: 'detached' });
  };
  return {
    mute: await measure(tablet, (at) => [mutedIs(at % 2 === 0), remote({ muted: at % 2 === 0 })], {
      restMs,
    }),
    volume: await measure(
      tablet,
      (at) => [volumeIs(at % 2 ? 40 : 60), remote({ volume: at % 2 ? 40 : 60 })],
      { restMs },
    ),
    'incoming call': await measure(
      tablet,
      () => ['dialog[open]', () => rig.device('world', 'ring')],
      { restMs, undo },
    ),
  };
}

async function fromPanel(tablet: Tablet, other: Tablet): Promise<Times> {
  const tap = (name: string) => () =>
    other
      .button(name)
      .tap()
      .then(() => other.touchedAt('pointerup'));
  return {
    mute: await measure(tablet, (at) => [mutedIs(at % 2 === 0), tap('Mute microphone')]),
    volume: await measure(tablet, (at) => [
      volumeIs(at % 2 ? 40 : 45),
      tap(at % 2 ? 'Volume down' : 'Volume up'),
    ]),
  };
}

/** From a change at the device, or a tap on another panel, to the painted frame that shows it. */
export async function freshness(browser: Browser) {
  const [byPolling, byPanel] = await withRig({}, async (rig) => {
    const tablet = await settledTablet(browser, rig);
    const polled = await fromDevice(tablet, rig);
    const other = await newTablet(browser);
    await other.open(rig.panelUrl);
    const tapped = await fromPanel(tablet, other);
    await Promise.all([tablet.page.close(), other.page.close()]);
    return [polled, tapped];
  });
  const [bySsh, inBurst] = await withRig({ ssh: true }, async (rig) => {
    const tablet = await settledTablet(browser, rig);
    return [await fromDevice(tablet, rig, APART_MS), await fromDevice(tablet, rig)];
  });

  return [
    ...Object.entries(byPolling).flatMap(([name, times]) => [
      atMost(`Device to panel, p95: ${name}`, p95(times), 600, ' ms'),
      reading(`Device to panel by polling, p90: ${name}`, percentile(times, 0.9), ' ms'),
      atMost(`Device to panel with SSH, p90: ${name}`, percentile(bySsh[name], 0.9), 150, ' ms'),
      atMost(`The same in quick succession: ${name}`, percentile(inBurst[name], 0.9), 150, ' ms'),
    ]),
    ...Object.entries(byPanel).map(([name, times]) =>
      atMost(`Panel to second panel, p95: ${name}`, p95(times), 100, ' ms'),
    ),
  ];
}
