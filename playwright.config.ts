import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/chromium.ts';

export default defineConfig({
  projects: [
    { name: 'panel', testDir: 'tests/e2e' },
    { name: 'package', testDir: 'tests/package' },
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
    launchOptions: await launchOptions(),
  },
});
