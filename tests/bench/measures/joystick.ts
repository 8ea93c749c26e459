import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import type { Point } from '../../support/fingers.ts';
import { startBaseline } from '../baseline/baseline.ts';
import { median, p95, ratio } from '../figures.ts';
import { withRig, type Rig } from '../rig.ts';
import { JOYSTICK, newTablet, type Tablet } from '../tablet.ts';

// With 200 presses a p95 rests on ten of them. On three it varied by more than its target allows.
const ROUNDS = 10;
const PRESSES = 20;
const WARM_UP = 15;

const noTimes = () => ({ start: [] as number[], stop: [] as number[] });

async function press(rig: Rig, tablet: Tablet, point: Point, times = noTimes()) {
  const [started] = await Promise.all([rig.arrival('moveStart'), tablet.fingers.down(point)]);
  await sleep(300);
  const [stopped] = await Promise.all([rig.arrival('moveStop'), tablet.fingers.up()]);
  await sleep(150);
  times.start.push(started - (await tablet.touchedAt('pointerdown')));
  times.stop.push(stopped - (await tablet.touchedAt('pointerup')));
}

/** From the screen's touch event to the command's arrival at the device. */
export const joystick = (browser: Browser) =>
  withRig({}, async (rig) => {
    // The simulator draws a moving picture on the thread that times the arrivals.
    await rig.device('world', 'setSnapshots', false);
    const baseline = await startBaseline(rig);
    const [panel, bare] = [await newTablet(browser), await newTablet(browser)];
    await bare.open(`${baseline.url}bare.html`, 'button');
    await panel.open(rig.panelUrl);
    await panel.showCamera();
    const sides = [await panel.pointAt(JOYSTICK, -0.7), await panel.pointAt(JOYSTICK, 0.7)];
    const onButton = await bare.pointAt('button');

    const [quiet, obstructed, base] = [noTimes(), noTimes(), noTimes()];
    async function round(count: number, ours = noTimes(), theirs = noTimes()) {
      for (let at = 0; at < count; at += 1) {
        await press(rig, panel, sides[at % 2], ours);
        await press(rig, bare, onButton, theirs);
      }
    }
    await round(WARM_UP);
    for (let at = 0; at < ROUNDS; at += 1) {
      await round(PRESSES, quiet, base);
      await rig.device('obstruct', true);
      const headers = { authorization: `Bearer ${rig.adminKey}` };
      const logs = fetch(`${rig.url}api/rooms/main/rest/system/logs`, { headers }).then((reply) =>
        reply.blob(),
      );
      await round(PRESSES, obstructed);
      await rig.device('obstruct', false);
      await logs;
    }
    baseline.close();

    return (['start', 'stop'] as const).flatMap((kind) => {
      const name = kind === 'start' ? 'Touch to moveStart' : 'Release to moveStop';
      return [
        ratio(
          `${name}, median, against the baseline`,
          median(quiet[kind]),
          median(base[kind]),
          kind === 'start' ? 1.33 : 1.5,
        ),
        ratio(`${name}, p95, against the baseline`, p95(quiet[kind]), p95(base[kind]), 2),
        ratio(
          `${name}, median, obstructed against quiet`,
          median(obstructed[kind]),
          median(quiet[kind]),
          1.2,
        ),
        ratio(
          `${name}, p95, obstructed against quiet`,
          p95(obstructed[kind]),
          p95(quiet[kind]),
          1.2,
        ),
      ];
    });
  });
