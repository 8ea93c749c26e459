import { presenter } from '../../src/panel/text/de/presenter.ts';
import { layoutFaults } from '../support/layout.ts';
import { SIZES, tour } from '../support/tour.ts';
import { button, expect, go, test } from './fixtures.ts';

// German has the longest words.
test(
  'nothing is too small or runs out of its box, at any size, in German',
  { tag: '@thorough' },
  async ({ page, site }) => {
    test.setTimeout(240_000);
    const found: string[] = [];
    for await (const stop of tour(page, site, presenter, 'de')) {
      for (const size of [...SIZES].reverse()) {
        await page.setViewportSize(size);
        found.push(
          ...(await layoutFaults(page)).map((fault) => `${stop} at ${size.width}: ${fault}`),
        );
      }
    }
    expect(found).toEqual([]);
  },
);

test('the Camera screen needs no scrolling on a tablet', async ({ panel }) => {
  await go(panel, 'Camera');
  for (const size of SIZES.slice(0, 4)) {
    await panel.setViewportSize(size);
    await expect(button(panel, 'Preset 10')).toBeInViewport({ ratio: 0.99 });
    await expect(panel.getByRole('group', { name: 'Camera joystick' })).toBeInViewport({
      ratio: 0.99,
    });
  }
});

test.describe('a French tablet', () => {
  test.use({ locale: 'fr-FR' });

  test('speaks French until the room names another language', async ({ panel, site }) => {
    await expect(panel.locator('html')).toHaveAttribute('lang', 'fr');
    await expect(button(panel, 'Accueil')).toBeVisible();
    await site.ask('PUT', '/options', { language: 'es' }, site.adminKey);
    await expect(button(panel, 'Inicio')).toBeVisible();
  });
});
