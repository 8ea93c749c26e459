import { expect, test } from 'vitest';
import hardHistories from './hardHistories.json';
import { play, search } from './search.ts';

test.each([1, 2, 3, 4])(
  'no history from seed %i breaks a promise',
  { timeout: 120_000 },
  async (seed) => {
    expect(await search(seed, 50, { subjects: ['panels'] })).toEqual({ played: 50 });
  },
);

// Each is too rare for the seeds above to meet.
test.each(Object.entries(hardHistories))('no promise breaks when %s', async (_, history) => {
  await expect(play(history)).resolves.toBeUndefined();
});
