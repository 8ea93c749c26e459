import AxeBuilder from '@axe-core/playwright';
import { presenter } from '../../src/panel/text/en/presenter.ts';
import { tour } from '../support/tour.ts';
import { expect, test } from './fixtures.ts';

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

test('axe finds nothing on any screen or dialog, in either theme', async ({ page, site }) => {
  test.setTimeout(240_000);
  const found: string[] = [];
  for await (const stop of tour(page, site, presenter)) {
    for (const theme of ['dark', 'light']) {
      await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
      const axe = new AxeBuilder({ page }).setLegacyMode();
      // A theme changes nothing but colours.
      const rules = theme === 'dark' ? axe.withTags(RULES) : axe.withRules('color-contrast');
      const { violations } = await rules.analyze();
      found.push(
        ...violations.map(({ id, nodes }) => `${stop}, ${theme}: ${id} at ${nodes[0]?.html}`),
      );
    }
  }
  expect(found).toEqual([]);
});

test('nothing is animated for those who ask for reduced motion', async ({ panel, site }) => {
  await panel.emulateMedia({ reducedMotion: 'no-preference' });
  site.simulator.world.ring();
  const animations = () => panel.evaluate(() => document.getAnimations().length);
  await expect(panel.getByRole('dialog')).toBeVisible();
  expect(await animations()).toBeGreaterThan(0);
  await panel.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(animations).toBe(0);
});

test('mute and calls are announced', async ({ panel, site }) => {
  const announced = panel.locator('[aria-live], [role=status]');
  site.simulator.world.remote({ muted: true });
  await expect(announced.filter({ hasText: 'Muted' })).toHaveCount(1);
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  await expect(announced.filter({ hasText: 'In a call' })).toHaveCount(1);
});
