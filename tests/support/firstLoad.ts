import { gzipSync } from 'node:zlib';
import { expect, type Page } from '@playwright/test';

/** The gzipped size of the panel's own files, up to a Home screen that shows everything. */
export async function firstLoadBytes(page: Page, panelUrl: string) {
  const [base] = panelUrl.split('#');
  // A browser with a window fetches these two as well.
  const files = new Set([`${base}icon.svg`, `${base}manifest.webmanifest`]);
  page.on('request', (request) => {
    if (request.url().startsWith(base)) files.add(request.url().split('#')[0]);
  });
  await page.goto(panelUrl);
  await expect(page.getByText('Design review')).toBeVisible({ timeout: 20_000 });
  await expect(page.locator('main img')).toHaveCount(4, { timeout: 20_000 });

  const bytes = { script: 0, all: 0 };
  for (const url of files) {
    const body = Buffer.from(await (await fetch(url)).arrayBuffer());
    const size = Math.min(body.length, gzipSync(body).length);
    bytes.all += size;
    if (url.endsWith('.js')) bytes.script += size;
  }
  return bytes;
}
