import { pointOn } from '../support/fingers.ts';
import { alert, dialog, openJoystick, tapKeys } from './controls.ts';
import { device, moving, polls, soon } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

const orders = (site) =>
  site.writes(/presets/).map(({ path, body }) => `${body.action} ${path.split('/').pop()}`);

test('a preset is recalled, saved, replaced, renamed and cleared', async ({
  panel,
  site,
  fingers,
}) => {
  await button(panel, 'Preset 3').tap();
  await device(site).toHaveProperty('cameras.0.pan', 32_000);

  const { left } = await openJoystick(panel);
  await expect(button(panel, /^Preset \d+$/)).toHaveCount(10);
  await expect(button(panel, /^Preset/).locator('img')).toHaveCount(4);
  await button(panel, 'Preset 10').tap();
  await expect(button(panel, 'Preset 10').locator('img')).toBeVisible();

  await fingers.down(left);
  await moving(site).toBe('MOVE_LEFT');
  await fingers.up();
  await moving(site).toBeNull();

  async function openMenu(name: string) {
    await button(panel, name).tap({ trial: true });
    await fingers.down(await pointOn(button(panel, name)));
    await expect(button(panel, name).locator('.ring')).toBeVisible();
    await expect(dialog(panel)).toBeVisible();
    await fingers.up();
  }
  await openMenu('Preset 3');
  await button(panel, 'Replace with current view').tap();
  await openMenu('Preset 3');
  await button(panel, 'Rename').tap();
  await button(panel, 'Shift').tap();
  await tapKeys(panel, 'Keyboard', 'Desk');
  await button(panel, 'Save').tap();
  await expect(button(panel, 'Preset 3: Desk')).toBeVisible();

  await panel.reload();
  await go(panel, 'Camera');
  await openMenu('Preset 3: Desk');
  await button(panel, 'Clear').tap();
  await expect(button(panel, 'Preset 3')).toHaveAccessibleDescription(/Empty/);
  expect(orders(site)).toEqual(['activate 2', 'store 9', 'store 2', 'clear 2']);
});

test('a press that slides off or is cancelled does nothing, and a refusal is reported', async ({
  panel,
  site,
  fingers,
}) => {
  await go(panel, 'Camera');
  for (const name of ['Preset 2', 'Preset 8']) {
    const card = await pointOn(button(panel, name));
    await fingers.down(card);
    await fingers.move({ ...card, y: 200 });
    await fingers.settle();
    await fingers.down(card);
    await fingers.cancel();
  }
  await polls(site, 3);
  expect(orders(site)).toEqual([]);

  site.simulator.faults.add({ method: 'POST', path: /presets/, kind: 'status', status: 400 });
  await button(panel, 'Preset 2').tap();
  await expect(alert(panel, 'The camera did not go to the preset')).toBeVisible();
  await soon(() => orders(site)).toEqual(['activate 1']);
  await expect(button(panel, 'Preset 2')).toHaveAttribute('aria-current', 'false');
});
