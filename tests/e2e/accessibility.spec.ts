import { presenter } from '../../src/panel/text/en/presenter.ts';
import { axeFaults, WCAG } from '../support/axe.ts';
import { tour } from '../support/tour.ts';
import { expect, test } from './fixtures.ts';

test('axe finds nothing on any screen or dialog, in either theme', async ({ page, site }) => {
  test.setTimeout(240_000);
  const found: string[] = [];
  for await (const stop of tour(page, site, presenter)) {
    const faults = await axeFaults(page, [...WCAG, 'best-practice']);
    found.push(...faults.map((fault) => `${stop}, ${fault}`));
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
