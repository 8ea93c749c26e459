import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/chromium.ts';

// Each worker holds a gateway and a simulator, whose polls make much short-lived garbage.
process.env.NODE_OPTIONS ??= '--max-semi-space-size=64';

export default defineConfig({
  projects: [
    { name: 'panel', testDir: 'tests/e2e' },
    { name: 'package', testDir: 'tests/package' },
    { name: 'engines', testDir: 'tests/engines', timeout: 240_000, workers: 1 },
  ],
  testMatch: '*.spec.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 3,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    viewport: { width: 1280, height: 800 },
    hasTouch: true,
    locale: 'en-GB',
    // Spinners would keep the processor busy with frames that no test looks at.
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: launchOptions(),
  },
});
