import type { ControlConfig, ControlsConfig, Rule } from '../../gateway/actions/config.ts';
import { parseEndpoint } from './endpoint.ts';
import { uniqueIds, type Place } from './place.ts';
import { readStep, type StepContext } from './readStep.ts';
import type { Valid } from './readValue.ts';
import type { RoomEntry } from './schema.ts';
import { readPassword } from './secrets.ts';
import { unknownName } from './unknownKeys.ts';

const PJLINK_PORT = 4352;

/** Reads each item of a list, and leaves out those with a mistake. */
async function readList<Item, Result>(
  items: (Item | undefined)[] = [],
  place: Place,
  read: (item: Item, place: Place) => Result | undefined | Promise<Result | undefined>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [at, item] of items.entries()) {
    const result = item && (await read(item, place.at(at)));
    if (result) results.push(result);
  }
  return results;
}

function idsOf(items: ({ id?: string } | undefined)[] = [], noun: string, place: Place): string[] {
  const checkUnique = uniqueIds(noun);
  return items.flatMap((item, at) => {
    if (item?.id) checkUnique(item.id, place.at(`${noun}s`, at, 'id'));
    return item?.id ?? [];
  });
}

/** Reads a room's displays, controls and rules. The result counts only if nothing was reported. */
export async function readControls(
  room: Valid<RoomEntry>,
  place: Place,
  hasBroker: boolean,
): Promise<ControlsConfig> {
  const displayIds = idsOf(room.displays, 'display', place);
  const controlIds = idsOf(room.controls, 'control', place);
  const context: StepContext = { id: room.id ?? '', displayIds, hasBroker };

  const displays = await readList(room.displays, place.at('displays'), async (entry, at) => {
    const { id, name = id, pjlink } = entry;
    const endpoint = await at
      .at('pjlink')
      .follow(pjlink, (text) => parseEndpoint(text, PJLINK_PORT));
    const password = await readPassword(entry, at, "the display's password");
    return id && name && endpoint ? { id, name, ...endpoint, password } : undefined;
  });

  const controls = await readList(room.controls, place.at('controls'), async (entry, at) => {
    const { id, name = id, icon } = entry;
    const steps = await readList(entry.do, at.at('do'), (step, here) =>
      readStep(step, here, context),
    );
    return id && name ? ({ id, name, icon, steps } satisfies ControlConfig) : undefined;
  });

  const rules = await readList(room.rules, place.at('rules'), ({ when, run }, at) => {
    if (run && !controlIds.includes(run))
      at.at('run').report(unknownName('control', run, controlIds));
    return when && run ? ({ when, run } satisfies Rule) : undefined;
  });

  return Object.fromEntries(
    Object.entries({ displays, controls, rules }).filter(([, list]) => list.length > 0),
  );
}
