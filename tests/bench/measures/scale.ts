import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, p95, ratio } from '../figures.ts';
import { lightPanels } from '../lightPanels.ts';
import { now, withRig } from '../rig.ts';

const WARM_UP_MS = 15_000;
const COMMANDS = 400;
const COMMAND_GAP_MS = 50;

const measure = (rooms: number) =>
  withRig({ rooms }, async (rig) => {
    const panels = lightPanels(rig.url);
    for (const [at, id] of rig.ids.entries()) {
      void panels.watch(id, rig.panelKeys[at]);
      void panels.watch(id, rig.panelKeys[at]);
    }
    await sleep(WARM_UP_MS);

    const [before, startedAt, times] = [await rig.probe(), now(), [] as number[]];
    for (let at = 0; at < COMMANDS; at += 1) {
      const sentAt = now();
      await panels.ask(
        rig.ids[at % rooms],
        rig.panelKeys[at % rooms],
        '/rest/audio/volume',
        at % 97,
      );
      times.push(now() - sentAt);
      await sleep(COMMAND_GAP_MS);
    }
    const after = await rig.probe();
    const cpu = (100 * (after.cpuMs - before.cpuMs)) / (now() - startedAt);
    panels.close();
    return { cpu, megabytes: after.peakRss / 1e6, command: p95(times) };
  });

/** One gateway with two light panels in each room, and 20 volume commands a second among them. */
export async function scale() {
  const [one, ten, hundred] = [await measure(1), await measure(10), await measure(100)];
  return [
    atMost('100 rooms: share of one core', hundred.cpu, 100, '%'),
    atMost('100 rooms: peak memory', hundred.megabytes, 300, ' MB'),
    ratio('100 rooms: command p95, against one room', hundred.command, one.command, 3),
    atMost('From 10 rooms to 100: processor time', hundred.cpu / ten.cpu, 10, '×'),
    atMost('From 10 rooms to 100: memory', hundred.megabytes / ten.megabytes, 10, '×'),
  ];
}
