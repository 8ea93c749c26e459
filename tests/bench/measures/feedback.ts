import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Locator } from '@playwright/test';
import { pointOn } from '../../support/fingers.ts';
import { atMost, p95 } from '../figures.ts';
import { withRig } from '../rig.ts';
import { MUTE, newTablet, requireSlowdown } from '../tablet.ts';

const TOUCHES = 40;
const TWO_FRAMES_MS = 33.3;

/** From the touch event that triggers a control to the painted frame that shows its new state. */
export const feedback = (browser: Browser) =>
  withRig({}, async (rig) => {
    await requireSlowdown(browser);
    const tablet = await newTablet(browser, 4);
    await tablet.open(rig.panelUrl);
    await tablet.button('Camera').tap();
    await tablet.page.getByAltText('What the camera sees').waitFor();

    async function measure(
      name: string,
      trigger: 'pointerdown' | 'pointerup',
      step: (at: number) => [Locator, string],
    ) {
      const times = [];
      for (let at = 0; at < TOUCHES; at += 1) {
        const [control, shown] = step(at);
        const point = await pointOn(control, -0.6);
        await tablet.watchFor(shown);
        await tablet.fingers.down(point);
        await sleep(150);
        await tablet.fingers.up();
        times.push((await tablet.seenAt()) - (await tablet.touchedAt(trigger)));
        await tablet.page.locator('.spin').waitFor({ state: 'detached' });
        await sleep(350);
      }
      return atMost(
        `Touch to feedback, CPU slowed 4×, p95: ${name}`,
        p95(times),
        TWO_FRAMES_MS,
        ' ms',
      );
    }

    const stick = tablet.page.getByRole('group', { name: 'Camera joystick' });
    return [
      await measure('joystick', 'pointerdown', () => [stick, '[data-direction=MOVE_LEFT]']),
      await measure('mute', 'pointerup', () => [
        tablet.page.locator(MUTE),
        `${MUTE}[aria-busy=true]`,
      ]),
      await measure('volume', 'pointerup', (at) =>
        at % 2
          ? [tablet.button('Volume down'), '[style*="--filled: 0.4;"]']
          : [tablet.button('Volume up'), '[style*="--filled: 0.45;"]'],
      ),
      await measure('preset', 'pointerup', (at) => [
        tablet.button(`Preset ${1 + (at % 2)}`),
        '.mark .spin',
      ]),
    ];
  });
