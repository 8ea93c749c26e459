import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { atMost, p95 } from '../figures.ts';
import { withRig } from '../rig.ts';
import { MUTE, newTablet } from '../tablet.ts';

const CHANGES = 40;
const FIRST_ROUND_MS = 6000;

const mutedIs = (muted: boolean) => `${MUTE}[aria-pressed=${muted}]`;
const volumeIs = (volume: number) => `[style*="--filled: ${volume / 100};"]`;

/** From a change at the device, or a tap on another panel, to the painted frame that shows it. */
export const freshness = (browser: Browser) =>
  withRig({}, async (rig) => {
    const [one, other] = [await newTablet(browser), await newTablet(browser)];
    await one.open(rig.panelUrl);
    await sleep(FIRST_ROUND_MS);

    async function measure(
      step: (at: number) => [shown: string, change: () => Promise<number>],
      undo?: () => Promise<void>,
    ) {
      const times = [];
      for (let at = 0; at < CHANGES; at += 1) {
        const [shown, change] = step(at);
        await one.watchFor(shown);
        // Spreads the changes evenly over the time between two polls.
        await sleep(100 + ((at * 13) % CHANGES) * (500 / CHANGES));
        const changedAt = await change();
        times.push((await one.seenAt()) - changedAt);
        await undo?.();
      }
      return p95(times);
    }

    const remote = (change: object) => () => rig.device('world', 'remote', change);
    const atDevice = {
      mute: await measure((at) => [mutedIs(at % 2 === 0), remote({ muted: at % 2 === 0 })]),
      volume: await measure((at) => [
        volumeIs(at % 2 ? 40 : 60),
        remote({ volume: at % 2 ? 40 : 60 }),
      ]),
      'incoming call': await measure(
        () => ['dialog[open]', () => rig.device('world', 'ring')],
        async () => {
          await rig.device('world', 'farEndHangsUp');
          await one.page.locator('dialog').waitFor({ state: 'detached' });
        },
      ),
    };

    await other.open(rig.panelUrl);
    const tap = (name: string) => () =>
      other
        .button(name)
        .tap()
        .then(() => other.touchedAt('pointerup'));
    const atPanel = {
      mute: await measure((at) => [mutedIs(at % 2 === 0), tap('Mute microphone')]),
      volume: await measure((at) => [
        volumeIs(at % 2 ? 40 : 45),
        tap(at % 2 ? 'Volume down' : 'Volume up'),
      ]),
    };

    return [
      ...Object.entries(atDevice).map(([name, ms]) =>
        atMost(`Device to panel, p95: ${name}`, ms, 600, ' ms'),
      ),
      ...Object.entries(atPanel).map(([name, ms]) =>
        atMost(`Panel to second panel, p95: ${name}`, ms, 100, ' ms'),
      ),
    ];
  });
