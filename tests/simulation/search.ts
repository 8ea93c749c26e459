import fc from 'fast-check';
import { Checks } from './checks/checks.ts';
import { historiesOf, type History } from './history.ts';
import { configOf, roomDataOf } from './site.ts';
import { World } from './world.ts';

type Listener = (world: World) => void;

/** Plays one history, and throws if a promise breaks. `onEnd` can read what happened. */
export async function play({ speed, site: chosen, steps }: History, onEnd?: Listener) {
  const site = { ssh: false, rules: false, reset: false, ...chosen };
  const world = new World(speed, roomDataOf(site));
  try {
    const checks = new Checks(world, site);
    await world.serve(configOf(site));
    world.openPanel(0);
    world.openPanel(1);
    for (const step of steps) {
      await world.clock.run(step.after);
      checks.beforeStep(step);
      world.act(step);
    }
    await checks.finish();
  } finally {
    onEnd?.(world);
    world.close();
  }
}

const describe = (seed: number, place: number, error, history: History) =>
  `Seed ${seed}, history ${place}: ${error.message}\n` +
  `npm run search -- --replay '${JSON.stringify(history)}'`;

/** Plays `count` histories from a seed. A failure is shrunk to a short history, and described. */
export async function search(
  seed: number,
  count: number,
  { subjects, onEnd }: { subjects?: string[]; onEnd?: Listener } = {},
) {
  const result = await fc.check(
    fc.asyncProperty(historiesOf(subjects), (history) => play(history, onEnd)),
    { seed, numRuns: count, unbiased: true },
  );
  const { numRuns: played, errorInstance: error, counterexample } = result;
  if (!counterexample) return { played };
  return { played, failure: describe(seed, played, error, counterexample[0]) };
}

/** Plays the same histories as `search`, past any failure. It describes each, without shrinking it. */
export async function searchAll(
  seed: number,
  count: number,
  { subjects, onEnd }: { subjects?: string[]; onEnd?: Listener } = {},
) {
  const failures = [];
  const histories = fc.sample(historiesOf(subjects), { seed, numRuns: count, unbiased: true });
  for (const [at, history] of histories.entries()) {
    await play(history, onEnd).catch((error) =>
      failures.push(describe(seed, at + 1, error, history)),
    );
  }
  return { played: count, failure: failures.join('\n') || undefined };
}
