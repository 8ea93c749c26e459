import { startProjector } from '../../src/simulator/index.ts';
import { axeFaults, WCAG } from '../support/axe.ts';
import { geometryCheck } from '../support/geometry.ts';
import { button, expect, go, test } from './fixtures.ts';

const NAMES = {
  presentation: 'Present',
  dim: 'Dim the lights',
  blinds: `<b>Blinds</b> ${'Donaudampfschifffahrt'.repeat(2)}`,
  power: 'Finish',
};

/** Walks through the Room screen and Report a problem, and pauses at each state. */
async function* roomTour(page, site, language) {
  const { presenter: t } = await import(`../../src/panel/text/${language}/presenter.ts`);
  const { controls: c } = await import(`../../src/panel/text/${language}/controls.ts`);
  const projector = await startProjector();
  try {
    projector.errors = '012000';
    const at = { host: '127.0.0.1', port: projector.port };
    const displays = [{ id: 'projector', name: 'Projector', ...at }];
    const steps = ['Lecture', 'Wide'].map((name) => ({ kind: 'scene', name }));
    const controls = Object.entries(NAMES).map(([icon, name]) => ({ id: icon, icon, name, steps }));
    await site.gateway.reload([{ ...site.config, controls, displays }]);
    await site.ask('PUT', '/options', { language }, site.adminKey);
    await page.goto(`${site.url}rooms/main/#key=${site.key}`);

    await go(page, t.screens.room);
    await expect(page.getByText(c.displays.faults.temperature)).toBeVisible();
    yield { stop: 'room', t };
    await button(page, t.common.reportProblem).tap();
    await expect(page.getByText(c.problems.hint)).toBeVisible();
    yield { stop: 'report', t };
    await button(page, c.problems.addNote).tap();
    await page.getByRole('textbox').fill(NAMES.blinds.repeat(5));
    yield { stop: 'report-note', t };
    await button(page, t.common.done).tap();
    yield { stop: 'report-with-note', t };
  } finally {
    await projector.close();
  }
}

test('axe finds nothing on the Room screen or in Report a problem', async ({ page, site }) => {
  const found = [];
  for await (const { stop } of roomTour(page, site, 'en')) {
    const faults = await axeFaults(page, [...WCAG, 'best-practice']);
    found.push(...faults.map((fault) => `${stop}, ${fault}`));
  }
  expect(found).toEqual([]);
});

test.describe('beside the buttons that SSH adds to the header', () => {
  test.use({ siteOptions: { simulator: { sshPort: 0 } } });

  for (const language of ['en', 'de', 'fr', 'es']) {
    test(
      `the Room screen and Report a problem fit every size of screen and text (${language})`,
      { tag: '@thorough' },
      async ({ page, site }) => {
        test.setTimeout(180_000);
        const found = [];
        for await (const { stop, t } of roomTour(page, site, language)) {
          found.push(...(await geometryCheck(page, t)(stop)));
        }
        expect(found).toEqual([]);
      },
    );
  }
});
