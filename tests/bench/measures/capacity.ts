import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, median, p95, reading, type Figure } from '../figures.ts';
import { lightPanels } from '../lightPanels.ts';
import { now, withRig, type Rig } from '../rig.ts';

// Long enough for every room's first round of reads, and for the compiler.
const WARM_UP_MS = 45_000;
const WINDOW_MS = 30_000;
const TURNS = 3;
const PRESSES = 100;

type Panels = ReturnType<typeof lightPanels>;

/** Runs `work` with one light panel open in each room, and measures what the rooms cost meanwhile. */
const watched = (
  options: Parameters<typeof withRig>[0],
  work: (rig: Rig, panels: Panels) => Promise<unknown>,
) =>
  withRig(options, async (rig) => {
    const panels = lightPanels(rig.url);
    for (const [at, id] of rig.ids.entries()) {
      void panels.watch(id, rig.panelKeys[at]);
      // Real rooms are not in step, and reads that come together cost less.
      await sleep(5000 / rig.ids.length + 7);
    }
    await sleep(WARM_UP_MS);
    const devicesBefore = await rig.device('usage', Infinity);
    const [before, since] = [await rig.probe(), now()];
    await work(rig, panels);
    const [after, ms] = [await rig.probe(), now() - since];
    const devices = await rig.device('usage', since);
    panels.close();
    const cpuMs = after.cpuMs - before.cpuMs;
    return {
      perRead: (1000 * cpuMs) / devices.reads,
      readsPerSecond: (1000 * devices.reads) / ms / rig.ids.length,
      share: (100 * cpuMs) / ms,
      devicesShare: (100 * (devices.cpuMs - devicesBefore.cpuMs)) / ms,
      megabytes: after.peakRss / 1e6,
    };
  });

/** With `COMPARE_WITH`, the folder of another built checkout, the two take turns. */
export async function readCost(): Promise<Figure[]> {
  const other = process.env.COMPARE_WITH;
  const [ours, theirs] = [[], []];
  for (let turn = 0; turn < (other ? TURNS : 1); turn += 1) {
    ours.push(await watched({ rooms: 40 }, () => sleep(WINDOW_MS)));
    if (other) theirs.push(await watched({ rooms: 40, checkout: other }, () => sleep(WINDOW_MS)));
  }
  const usual = (runs, name: string) => median(runs.map((run) => run[name]));
  const figuresOf = (name: string, runs) => [
    reading(`${name}: processor time per read`, usual(runs, 'perRead'), ' µs'),
    reading(`${name}: reads a second in each room`, usual(runs, 'readsPerSecond'), ''),
  ];
  if (!other) return figuresOf('40 rooms', ours);
  const against = usual(ours, 'perRead') / usual(theirs, 'perRead');
  return [
    ...figuresOf('40 rooms', ours),
    ...figuresOf('40 rooms, the other checkout', theirs),
    atMost('40 rooms: processor time per read, against the other', against, 0.5, '×'),
  ];
}

/** 400 watched rooms on one gateway, while someone steers in one of them. */
export async function capacity(): Promise<Figure[]> {
  const stops: number[] = [];
  const cost = await watched({ rooms: 400 }, async (rig, panels) => {
    const move = (action: string) =>
      panels.ask('main', rig.panelKeys[0], '/rest/cameras/near/1', {
        action,
        direction: 'MOVE_LEFT',
      });
    for (let count = 0; count < PRESSES; count += 1) {
      await move('moveStart');
      await sleep(150);
      const [arrival, sentAt] = [rig.arrival('moveStop'), now()];
      await move('moveStop');
      stops.push((await arrival) - sentAt);
      await sleep(350);
    }
  });
  return [
    atMost('400 rooms: share of one core', cost.share, 100, '%'),
    reading('400 rooms: reads a second in each room', cost.readsPerSecond, ''),
    reading('400 rooms: peak memory', cost.megabytes, ' MB'),
    reading('400 rooms: the simulators’ own share of a core', cost.devicesShare, '%'),
    reading('400 rooms: a stop reaches its device, median', median(stops), ' ms'),
    atMost('400 rooms: a stop reaches its device, p95', p95(stops), 100, ' ms'),
    reading('400 rooms: a stop reaches its device, slowest', Math.max(...stops), ' ms'),
  ];
}
