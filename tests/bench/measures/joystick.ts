import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from '@playwright/test';
import type { Point } from '../../support/fingers.ts';
import { startBaseline } from '../baseline/baseline.ts';
import { median, p95, ratio, type Figure } from '../figures.ts';
import { withRigs, type Rig } from '../rig.ts';
import { JOYSTICK, newTablet, type Tablet } from '../tablet.ts';

// With 200 presses a p95 rests on ten of them. On three it varied by more than its target allows.
const ROUNDS = 10;
const PRESSES = 20;
const WARM_UP = 15;

const STAGES = ['page', 'browser', 'server'] as const;

const noTimes = () => ({ start: [], stop: [], page: [], browser: [], server: [] });
type Times = ReturnType<typeof noTimes>;

async function press(rig: Rig, tablet: Tablet, point: Point, times = noTimes()) {
  const [started] = await Promise.all([rig.arrival('moveStart'), tablet.fingers.down(point)]);
  await sleep(300);
  const [stopped] = await Promise.all([rig.arrival('moveStop'), tablet.fingers.up()]);
  await sleep(150);
  const touchedAt = await tablet.touchedAt('pointerdown');
  times.start.push(started - touchedAt);
  times.stop.push(stopped - (await tablet.touchedAt('pointerup')));
  const [move] = await tablet.page.evaluate<Record<string, number>[]>('bench.moves()');
  // A request is listed only once its reply has been read.
  if (!move || move.calledAt < touchedAt || move.sentAt > started) return;
  times.page.push(move.calledAt - touchedAt);
  times.browser.push(move.sentAt - move.calledAt);
  times.server.push(started - move.sentAt);
}

/** Opens the Camera screen, and returns a function that presses left and right by turns. */
async function openJoystick(browser: Browser, rig: Rig) {
  // The simulator draws a moving picture on the thread that times the arrivals.
  await rig.device('world', 'setSnapshots', false);
  const panel = await newTablet(browser);
  await panel.open(rig.panelUrl);
  await panel.showCamera();
  const sides = [await panel.pointAt(JOYSTICK, -0.7), await panel.pointAt(JOYSTICK, 0.7)];
  return (at: number, times: Times) => press(rig, panel, sides[at % 2], times);
}

const stagesOf = (name: string, times: Times): Figure => ({
  measure: `Touch to moveStart, medians in ${STAGES.join(', ')}: ${name}`,
  result: `${STAGES.map((stage) => median(times[stage]).toFixed(2)).join(', ')} ms`,
});

/** From the screen's touch event to the command's arrival at the device. */
export const joystick = (browser: Browser) =>
  withRigs(async (rig, other) => {
    const baseline = await startBaseline(rig);
    const bare = await newTablet(browser);
    await bare.open(`${baseline.url}bare.html`, 'button');
    const onButton = await bare.pointAt('button');
    const pressOurs = await openJoystick(browser, rig);
    const pressOther = other && (await openJoystick(browser, other));

    const [quiet, obstructed, base, compared] = [noTimes(), noTimes(), noTimes(), noTimes()];
    async function round(count: number, ours = noTimes(), floor = noTimes(), theirs = noTimes()) {
      for (let at = 0; at < count; at += 1) {
        await pressOurs(at, ours);
        await press(rig, bare, onButton, floor);
        await pressOther?.(at, theirs);
      }
    }
    await round(WARM_UP);
    for (let at = 0; at < ROUNDS; at += 1) {
      await round(PRESSES, quiet, base, compared);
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

    const totals = (['start', 'stop'] as const).flatMap((kind) => {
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
        ...(other
          ? [
              ratio(
                `${name}, median, against the other checkout`,
                median(quiet[kind]),
                median(compared[kind]),
                1,
              ),
            ]
          : []),
      ];
    });
    const stages = [stagesOf('the panel', quiet), stagesOf('the baseline', base)];
    return [...totals, ...stages, ...(other ? [stagesOf('the other checkout', compared)] : [])];
  });
