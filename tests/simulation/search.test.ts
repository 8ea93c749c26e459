import { expect, test } from 'vitest';
import { search } from './search.ts';

test.each([1, 2, 3, 4])(
  'no history from seed %i breaks a promise',
  { timeout: 120_000 },
  async (seed) => {
    expect(await search(seed, 100)).toEqual({ played: 100 });
  },
);
