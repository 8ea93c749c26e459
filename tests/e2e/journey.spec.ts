import { alert, dial, mute, openJoystick, slider, text } from './controls.ts';
import { addresses, device, moving } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

for (const firmware of ['3.8', '4.6'] as const) {
  test.describe(`at the default poll rate, on firmware ${firmware}`, () => {
    test.use({ siteOptions: { pollMs: 500, simulator: { firmware, ringMs: 1500 } } });

    test('a presenter runs a meeting', async ({ panel, site, fingers }) => {
      const screens = panel.getByRole('navigation').getByRole('button');
      await expect(screens).toHaveText(['Home', 'Camera', 'Dial', 'Contacts', 'Settings']);
      await button(panel, 'Preset 3').tap();
      await device(site).toHaveProperty('cameras.0.pan', 32_000);

      await dial(panel, 'busy@example.com');
      await expect(alert(panel, 'The line is busy')).toBeVisible();
      await go(panel, 'Home');
      await button(panel, 'Join Design review').tap();
      await expect(panel.getByRole('main').getByText('Calling…')).toBeVisible();
      await expect(panel.getByRole('timer')).toBeVisible();

      await fingers.down((await openJoystick(panel, site)).left);
      await moving(site).toBe('MOVE_LEFT');
      await fingers.up();
      await moving(site).toBeNull();

      await mute(panel).tap();
      await button(panel, 'Hide video').tap();
      await button(panel, 'Volume down').tap();
      await device(site).toMatchObject({ muted: true, videoHidden: true, volume: 35 });
      await expect(text(panel, 'Muted')).toBeVisible();
      await expect(text(panel, 'Video hidden')).toBeVisible();
      site.simulator.world.remote({ muted: false, volume: 70 });
      await expect(text(panel, 'Mic on')).toBeVisible();
      await expect(slider(panel)).toHaveValue('70');

      await button(panel, 'Hang up').tap();
      await addresses(site).toEqual([]);
      await expect(text(panel, 'Ready')).toBeVisible();
      await expect(panel.getByRole('alert')).toBeHidden();
    });
  });
}
