import { expect, test } from 'vitest';
import hardHistories from './hardHistories.json';
import { Reach } from './reach.ts';
import { play, search } from './search.ts';

test('no history from seed 1 breaks a promise', { timeout: 240_000 }, async () => {
  const reach = new Reach();
  expect(await search(1, 250, { onEnd: reach.add })).toEqual({ played: 250 });
  expect(Object.keys(reach.counts).filter((name) => reach.counts[name] === 0)).toEqual([]);
});

// Each is too rare for the seed above to meet.
test.each(Object.entries(hardHistories))('no promise breaks when %s', async (_, history) => {
  await expect(play(history)).resolves.toBeUndefined();
});
