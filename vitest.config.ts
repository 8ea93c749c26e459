import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';
import { defineConfig } from 'vitest/config';
import { icons } from './scripts/icons.ts';

// Its default entry is CommonJS, which would load a second copy of Svelte.
const xstateSvelte = fileURLToPath(
  new URL('node_modules/@xstate/svelte/dist/xstate-svelte.esm.js', import.meta.url),
);

// They mock a module, so they cannot share their imports with other files.
const MOCKING = [
  'tests/gateway/{disk,storage}.test.ts',
  'tests/gateway/mqtt/missingPackage.test.ts',
];

const overSockets = {
  restoreMocks: true,
  testTimeout: 30_000,
  hookTimeout: 30_000,
  expect: { poll: { timeout: 10_000, interval: 25 } },
};

export default defineConfig({
  test: {
    // Most tests wait on sockets, not on the processor.
    maxWorkers: 5,
    reporters: 'dot',
    projects: [
      {
        test: {
          ...overSockets,
          name: 'node',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/panel/**', 'tests/simulation/**', ...MOCKING],
          isolate: false,
        },
      },
      // Its clock replaces the timers of the whole process, which open sockets would need.
      {
        test: { name: 'simulation', include: ['tests/simulation/*.test.ts'], testTimeout: 60_000 },
      },
      { test: { ...overSockets, name: 'mocking', include: MOCKING } },
      {
        plugins: [svelte(), icons(), svelteTesting()],
        resolve: { alias: { '@xstate/svelte': xstateSvelte } },
        test: {
          name: 'panel',
          include: ['tests/panel/**/*.test.ts'],
          environment: 'happy-dom',
          isolate: false,
          testTimeout: 30_000,
        },
      },
    ],
  },
});
