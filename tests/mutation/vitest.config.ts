import { defineConfig } from 'vitest/config';

// Only the quick tests of the mutated files, since they run once for each mutant.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'node',
          include: [
            'tests/gateway/core/*.test.ts',
            'tests/videoos/login*.test.ts',
            'tests/mutation/*.test.ts',
          ],
          testTimeout: 30_000,
          expect: { poll: { timeout: 10_000, interval: 25 } },
        },
      },
      { test: { name: 'simulation', include: ['tests/simulation/{actions,reset}.test.ts'] } },
      {
        test: {
          name: 'panel',
          include: ['tests/panel/*/{mute,joystick}Machine.test.ts'],
          environment: 'happy-dom',
        },
      },
    ],
  },
});
