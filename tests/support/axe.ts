import type { Page } from '@playwright/test';
import axe from 'axe-core';

export const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** What axe finds on the page as it is now, in either theme. */
export async function axeFaults(page: Page, tags: string[], within = 'html') {
  // Once for each page, since loading axe takes longer than running it.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // A theme changes nothing but colours.
  const rules = { dark: tags, light: ['color-contrast'] };
  const faults: string[] = [];
  for (const [theme, runOnly] of Object.entries(rules)) {
    const found = await page.evaluate(
      async ({ theme, runOnly, within }) => {
        document.documentElement.dataset.theme = theme;
        const { violations } = await window.axe.run(within, {
          runOnly,
          resultTypes: ['violations'],
        });
        return violations.map(({ id, nodes }) => `${theme}: ${id} at ${nodes[0]?.html}`);
      },
      { theme, runOnly, within },
    );
    faults.push(...found);
  }
  return faults;
}
