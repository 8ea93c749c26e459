import { test as base, expect, type Page } from '@playwright/test';
import { fingersOn } from '../support/fingers.ts';
import { startSite, type Site, type SiteOptions } from '../support/site.ts';

interface Fixtures {
  siteOptions: SiteOptions;
  site: Site;
  /** The page, with the room's panel open and ready. */
  panel: Page;
  fingers: Awaited<ReturnType<typeof fingersOn>>;
}

export const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

export const go = (page: Page, name: string) =>
  page.getByRole('navigation').first().getByRole('button', { name, exact: true }).tap();

export async function openPanel(page: Page, site: Site, key = site.key) {
  await page.goto(`${site.url}rooms/main/#key=${key}`);
  await expect(page.getByRole('slider')).toBeEnabled();
}

export const test = base.extend<Fixtures>({
  siteOptions: [{}, { option: true }],

  async site({ siteOptions }, use) {
    // ROOMDECK_TEST_PANEL names a build other than the one in dist.
    const panelDir = process.env.ROOMDECK_TEST_PANEL;
    const gateway = { ...(panelDir && { panelDir }), ...siteOptions.gateway };
    const site = await startSite({ ...siteOptions, gateway });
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
});

export { expect };
