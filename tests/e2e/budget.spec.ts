import { gzipSync } from 'node:zlib';
import { expect, openPanel, test } from './fixtures.ts';

test('the first load stays within 75 kB of JavaScript and 100 kB in all, gzipped', async ({
  page,
  site,
}) => {
  const files = new Set<string>();
  page.on('request', (request) => {
    const [url = ''] = request.url().split('#');
    if (url.startsWith(`${site.url}rooms/`)) files.add(url);
  });
  await openPanel(page, site);
  await expect(page.getByText('Design review')).toBeVisible();
  await expect(page.locator('main img')).toHaveCount(4);
  // A browser with a window fetches these too.
  for (const name of ['icon.svg', 'manifest.webmanifest'])
    files.add(`${site.url}rooms/main/${name}`);

  const bytes = { script: 0, all: 0 };
  for (const url of files) {
    const body = Buffer.from(await (await fetch(url)).arrayBuffer());
    const size = Math.min(body.length, gzipSync(body).length);
    bytes.all += size;
    if (url.endsWith('.js')) bytes.script += size;
  }
  expect(bytes.script).toBeGreaterThan(30_000);
  expect(bytes.script).toBeLessThanOrEqual(75_000);
  expect(bytes.all).toBeLessThanOrEqual(100_000);
});
