import { firstLoadBytes } from '../support/firstLoad.ts';
import { button, expect, test } from './fixtures.ts';

test('the dock is usable after 65 kB of JavaScript and 100 kB in all', async ({ page, site }) => {
  const { dock } = await firstLoadBytes(page, `${site.url}rooms/main/#key=${site.key}`);
  expect(dock.script).toBeGreaterThan(30_000);
  expect(dock.script).toBeLessThanOrEqual(65_000);
  expect(dock.all).toBeLessThanOrEqual(100_000);
});

test('the dock and the navigation work while the rest is still loading', async ({ page, site }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/Workspace-*.js', (route) => held.then(() => route.continue()));
  await page.goto(`${site.url}rooms/main/#key=${site.key}`);

  const mute = button(page, 'Mute microphone');
  const place = await mute.boundingBox();
  await mute.tap();
  await expect(mute).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Volume up').tap();
  await expect.poll(() => site.writes('/rest/audio/volume')).toHaveLength(1);
  await button(page, 'Camera').tap();

  release();
  await expect(page.getByRole('group', { name: 'Camera joystick' })).toBeVisible();
  expect(await mute.boundingBox()).toEqual(place);
});
