import { gzipSync } from 'node:zlib';
import { expect, type Page } from '@playwright/test';

/** The panel knows the room's state, and takes commands. */
export const USABLE = '[data-state=off] > [aria-label="Mute microphone"]:enabled';

async function sizeOf(files: Iterable<string>) {
  const bytes = { script: 0, all: 0 };
  for (const url of new Set(files)) {
    const body = Buffer.from(await (await fetch(url)).arrayBuffer());
    const size = Math.min(body.length, gzipSync(body).length);
    bytes.all += size;
    if (url.endsWith('.js')) bytes.script += size;
  }
  return bytes;
}

/** The gzipped size of the files asked for until the dock is usable, and until Home is complete. */
export async function firstLoadBytes(page: Page, panelUrl: string) {
  const [base] = panelUrl.split('#');
  await page.addInitScript((usable) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(usable)) return;
      observer.disconnect();
      requestAnimationFrame(() => performance.mark('usable'));
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  }, USABLE);
  await page.goto(panelUrl);
  await expect(page.getByText('Design review')).toBeVisible({ timeout: 20_000 });
  await expect(page.locator('main img')).toHaveCount(4, { timeout: 20_000 });

  const { usableAt, requests } = await page.evaluate(async () => {
    await document.fonts.ready;
    return {
      usableAt: performance.getEntriesByName('usable')[0].startTime,
      requests: performance
        .getEntriesByType('resource')
        .map(({ name, startTime }) => ({ name, startTime })),
    };
  });
  const until = (time: number) =>
    sizeOf([
      // A browser with a window fetches the icon and the manifest as well.
      ...['', 'icon.svg', 'manifest.webmanifest'].map((name) => base + name),
      ...requests
        .filter(({ name, startTime }) => name.startsWith(base) && startTime <= time)
        .map(({ name }) => name),
    ]);
  return { dock: await until(usableAt), home: await until(Infinity) };
}
