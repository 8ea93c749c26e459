import { firstLoadBytes } from '../support/firstLoad.ts';
import { expect, test } from './fixtures.ts';

test('the first load stays within 75 kB of JavaScript and 100 kB in all', async ({
  page,
  site,
}) => {
  const { script, all } = await firstLoadBytes(page, `${site.url}rooms/main/#key=${site.key}`);
  expect(script).toBeGreaterThan(30_000);
  expect(script).toBeLessThanOrEqual(75_000);
  expect(all).toBeLessThanOrEqual(100_000);
});
