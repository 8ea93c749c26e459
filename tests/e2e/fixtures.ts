import { test as base, expect, type BrowserContextOptions, type Page } from '@playwright/test';
import { fingersOn } from '../support/fingers.ts';
import { startRelay } from '../support/relay.ts';
import { startSite, type Site, type SiteOptions } from '../support/site.ts';

interface Fixtures {
  siteOptions: SiteOptions;
  site: Site;
  /** The page, with the room's panel open and ready. */
  panel: Page;
  fingers: Awaited<ReturnType<typeof fingersOn>>;
  /** The network between a tablet and the gateway. Its `url` leads through it. */
  network: Awaited<ReturnType<typeof startRelay>> & { url: string };
  /** Opens a page on another tablet or phone, which shares nothing with the first. */
  anotherPage(options?: BrowserContextOptions): Promise<Page>;
}

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const go = (page: Page, name: string) =>
  page.getByRole('navigation').first().getByRole('button', { name, exact: true }).tap();

export async function openPanel(page: Page, site: Pick<Site, 'url' | 'key'>, key = site.key) {
  await page.goto(`${site.url}rooms/main/#key=${key}`);
  await expect(page.getByRole('slider')).toBeEnabled();
  // The dock works before the rest has loaded. The clock comes last.
  await expect(page.locator('header time')).toBeAttached();
}

export const test = base.extend<Fixtures>({
  siteOptions: [{}, { option: true }],

  async site({ siteOptions }, use) {
    const site = await startSite(siteOptions);
    await use(site);
    await site.close();
  },

  async panel({ page, site }, use) {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) errors.push(message.text());
    });
    await openPanel(page, site);
    await use(page);
    expect(errors).toEqual([]);
  },

  fingers: async ({ page }, use) => use(await fingersOn(page)),

  async network({ site }, use) {
    const relay = await startRelay(site.gateway.port);
    await use({ ...relay, url: `http://${relay.address}/` });
    await relay.close();
  },

  async anotherPage({ browser }, use) {
    const pages: Page[] = [];
    await use(async (options) => {
      const page = await browser.newPage(options);
      pages.push(page);
      return page;
    });
    await Promise.all(pages.map((page) => page.close()));
  },
});

export { expect };
