import fc from 'fast-check';
import { Checks } from './checks.ts';
import { histories, type History } from './history.ts';
import { World } from './world.ts';

/** Plays one history, and throws if a promise breaks. `onEnd` can read what happened. */
export async function play({ speed, steps }: History, onEnd?: (world: World) => void) {
  const world = new World(speed);
  try {
    const checks = new Checks(world);
    await world.gateway.start();
    world.openPanel(0);
    world.openPanel(1);
    for (const step of steps) {
      await world.clock.run(step.after);
      checks.note(step);
      world.act(step);
    }
    await checks.finish();
  } finally {
    onEnd?.(world);
    world.close();
  }
}

/** Plays `count` histories from a seed. A failure is shrunk to a short history, and described. */
export async function search(seed: number, count: number) {
  const result = await fc.check(
    fc.asyncProperty(histories, (history) => play(history)),
    { seed, numRuns: count, unbiased: true },
  );
  const { numRuns: played, errorInstance: error, counterexample } = result;
  if (!counterexample) return { played };
  const failure = [
    `Seed ${seed}, history ${played}: ${error.message}`,
    `npm run search -- --replay '${JSON.stringify(counterexample[0])}'`,
  ].join('\n');
  return { played, failure };
}
