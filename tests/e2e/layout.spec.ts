import { presenter as de } from '../../src/panel/text/de/presenter.ts';
import { presenter as en } from '../../src/panel/text/en/presenter.ts';
import { presenter as es } from '../../src/panel/text/es/presenter.ts';
import { presenter as fr } from '../../src/panel/text/fr/presenter.ts';
import { geometryCheck } from '../support/geometry.ts';
import { outOfReach } from '../support/layout.ts';
import { SIZES, tour } from '../support/tour.ts';
import { button, expect, go, test } from './fixtures.ts';

for (const [language, t] of Object.entries({ en, de, fr, es })) {
  test(
    `no control is too small, overlapped, moved or out of reach, at any size of screen or text (${language})`,
    { tag: '@thorough' },
    async ({ page, site }) => {
      test.setTimeout(480_000);
      const check = geometryCheck(page, t);
      const found: string[] = [];
      for await (const stop of tour(page, site, t, language)) found.push(...(await check(stop)));
      expect(found).toEqual([]);
    },
  );
}

test('the Camera screen needs no scrolling on a tablet', async ({ panel }) => {
  await go(panel, 'Camera');
  for (const size of SIZES.slice(0, 6)) {
    await panel.setViewportSize(size);
    await expect(button(panel, 'Preset 10')).toBeInViewport({ ratio: 0.99 });
    await expect(panel.getByRole('group', { name: 'Camera joystick' })).toBeInViewport({
      ratio: 0.99,
    });
  }
});

test('the letter keys of Dial need no scrolling on a tablet', async ({ panel, site }) => {
  await go(panel, 'Dial');
  for (const [language, t] of Object.entries({ en, de, fr, es })) {
    await site.ask('PUT', '/options', { language }, site.adminKey);
    await expect(panel.getByRole('group', { name: t.keys.keyboard, exact: true })).toBeVisible();
    for (const size of SIZES.slice(0, 6)) {
      await panel.setViewportSize(size);
      const faults = await outOfReach(panel, [`[aria-label="${t.keys.keyboard}"] button`]);
      expect(faults, `${language} at ${size.width}x${size.height}`).toEqual([]);
    }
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
