import { fingersOn, pointOn } from '../support/fingers.ts';
import { alert, dialog, joystick, mute, openJoystick, radio, slider, text } from './controls.ts';
import { device, moving, polls, setOptions } from './device.ts';
import { button, expect, test } from './fixtures.ts';

test('a scene is saved from the room, set by one tap, names a failed step, and is deleted', async ({
  panel,
  site,
}) => {
  const { world, faults } = site.simulator;
  world.remote({ volume: 35, muted: true, videoHidden: true });
  await expect(button(panel, 'Hide video')).toHaveAttribute('aria-pressed', 'true');
  await button(panel, 'New scene').tap();
  await panel.getByRole('textbox', { name: 'Name' }).fill('Lecture');
  await radio(panel, 'Preset 3').tap();
  await button(panel, 'Save').tap();
  await expect(dialog(panel)).toBeHidden();

  world.remote({ volume: 80, muted: false, videoHidden: false });
  await button(panel, 'Lecture').tap();
  await expect(text(panel, 'Lecture is set.')).toBeVisible();
  await device(site).toMatchObject({ volume: 35, muted: true, videoHidden: true });
  await device(site).toHaveProperty('cameras.0.pan', 32_000);

  world.remote({ volume: 80, muted: false });
  faults.add({ method: 'POST', path: '/rest/audio/muted', kind: 'status', status: 500 });
  await button(panel, 'Lecture').tap();
  await expect(alert(panel, 'Lecture could not set: microphone.')).toBeVisible();
  await expect(slider(panel)).toHaveValue('35');
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'false');

  // The room reset runs in the gateway, which must hear that someone is at the panel.
  const [{ id }] = (await site.state()).scenes;
  await setOptions(site, { reset: { sceneId: id, minutes: 5 } });
  await panel.reload();
  const touched = panel.waitForResponse(/\/touch$/);
  await button(panel, 'Edit scenes').tap();
  expect((await touched).ok()).toBe(true);
  await expect(button(panel, 'Delete Lecture')).toBeDisabled();
  await setOptions(site, { reset: null });
  await button(panel, 'Delete Lecture').tap();
  await button(panel, 'Close').tap();
  await expect(button(panel, 'Lecture')).toBeHidden();
});

test('a phone gets camera, volume and mute, shares the joystick, and is shut out again', async ({
  panel,
  site,
  fingers,
  anotherPage,
}) => {
  await button(panel, 'Phone control').tap();
  await expect(panel.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const phone = await anotherPage({ viewport: { width: 390, height: 844 } });
  await phone.goto(await dialog(panel).getByText(site.url).innerText());
  await button(panel, 'Close').tap();

  await mute(phone).tap();
  await button(phone, 'Volume up').tap();
  await device(site).toMatchObject({ muted: true, volume: 45 });
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
  await expect(phone.getByRole('navigation')).toBeHidden();
  await expect(button(phone, 'Hide video')).toBeHidden();

  const thumb = await fingersOn(phone);
  const up = await pointOn(joystick(phone), 0, -0.7);
  await fingers.down((await openJoystick(panel, site)).left);
  await moving(site).toBe('MOVE_LEFT');
  await thumb.down(up);
  await moving(site).toBe('MOVE_UP');
  await fingers.up();
  await polls(site, 10);
  expect(site.simulator.inspect().cameras[0].moving).toBe('MOVE_UP');

  await button(panel, 'Home').tap();
  await button(panel, 'Phone control').tap();
  await button(panel, 'End phone control').tap();
  await expect(phone.getByText('This link has ended')).toBeVisible();
  await moving(site).toBeNull();
});
