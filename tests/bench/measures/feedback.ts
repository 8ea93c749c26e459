import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import { startBaseline } from '../baseline/baseline.ts';
import { atMost, median, p95, ratio, reading } from '../figures.ts';
import { withRig } from '../rig.ts';
import { JOYSTICK, MUTE, newTablet, requireSlowdown, type Tablet } from '../tablet.ts';

const TOUCHES = 40;
const TWO_FRAMES_MS = 33.3;
const HOLD_MS = 200;
const REST_MS = 600;
const PRESSED = '[data-pressed]';

/** Selectors: a control, and what shows that it was touched and that it was tapped. */
type Step = [control: string, touched: string, tapped?: string];

async function tapOften(tablet: Tablet, step: (at: number) => Step) {
  const times = { touch: [] as number[], tap: [] as number[] };
  for (let at = 0; at < TOUCHES; at += 1) {
    const [control, touched, tapped] = step(at);
    const point = await tablet.pointAt(control, -0.6);
    // Each question waits until the frame is out, since answering it takes the page's time.
    async function time(shown: string, act: () => Promise<void>, ms: number) {
      await tablet.watchFor(shown);
      await sleep(50);
      await act();
      await sleep(ms);
      return tablet.seenAt();
    }
    const touchSeenAt = await time(touched, () => tablet.fingers.down(point), HOLD_MS);
    times.touch.push(touchSeenAt - (await tablet.touchedAt('pointerdown')));
    if (tapped) {
      const tapSeenAt = await time(tapped, () => tablet.fingers.up(), REST_MS);
      times.tap.push(tapSeenAt - (await tablet.touchedAt('pointerup')));
    } else {
      await tablet.fingers.up();
      await sleep(REST_MS);
    }
  }
  return times;
}

/** From a touch event to the painted frame that answers it. */
export const feedback = (browser: Browser) =>
  withRig({}, async (rig) => {
    await requireSlowdown(browser);
    // A slowed page keeps a core busy even at rest, so the two are not open together.
    const baseline = await startBaseline(rig);
    const plain = await newTablet(browser, 4);
    await plain.open(`${baseline.url}plain.html`, 'button');
    const floor = await tapOften(plain, () => ['button', PRESSED, '[data-tapped]']);
    await plain.page.close();
    baseline.close();

    const tablet = await newTablet(browser, 4);
    await tablet.open(rig.panelUrl);
    await tablet.showCamera();
    await tablet.pointAt('[alt="What the camera sees"]');
    const controls = {
      joystick: await tapOften(tablet, () => [JOYSTICK, '[data-direction=MOVE_LEFT]']),
      mute: await tapOften(tablet, () => [MUTE, PRESSED, `${MUTE}[aria-busy=true]`]),
      volume: await tapOften(tablet, (at) => [
        `[aria-label="Volume ${at % 2 ? 'down' : 'up'}"]`,
        PRESSED,
        `[style*="--filled: ${at % 2 ? 0.4 : 0.45};"]`,
      ]),
      preset: await tapOften(tablet, (at) => [
        `[aria-label="Preset ${1 + (at % 2)}"]`,
        PRESSED,
        '.mark [data-icon=loader-circle]',
      ]),
      zoom: await tapOften(tablet, () => ['[aria-label="Zoom in"]', PRESSED]),
      navigation: await tapOften(tablet, () => ['nav button:nth-child(2)', PRESSED]),
    };

    const rows = [...Object.entries(controls), ['a plain page', floor] as const];
    return (['touch', 'tap'] as const).flatMap((kind) =>
      rows
        .filter(([, times]) => times[kind].length > 0)
        .map(([name, times]) => {
          const what = kind === 'touch' ? 'Touch to feedback' : 'Release to the new state';
          const measure = `${what}, CPU slowed 4×, p95: ${name}`;
          const ms = p95(times[kind]);
          const judged =
            kind === 'touch'
              ? ratio(measure, ms, p95(floor.touch), 1.3)
              : atMost(measure, ms, TWO_FRAMES_MS, ' ms');
          const figure = times === floor ? reading(measure, ms, ' ms') : judged;
          return {
            ...figure,
            result: `${figure.result} (median ${median(times[kind]).toFixed(0)})`,
          };
        }),
    );
  });
