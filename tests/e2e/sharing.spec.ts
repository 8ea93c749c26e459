import { pointOn } from '../support/fingers.ts';
import { alert, dialog, mute, tapKeys, text } from './controls.ts';
import { addresses, device, polls, readAnew } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

const screens = (page) => page.getByRole('navigation').getByRole('button');

test('a laptop, Teams and Zoom each say so, and hide the dialing that cannot work', async ({
  panel,
  site,
  fingers,
}) => {
  async function takenOver(words: string) {
    await expect(text(panel, words)).toBeVisible();
    await expect(screens(panel)).toHaveText(['Home', 'Camera', 'Settings']);
    await expect(button(panel, /^Join|Lisbon/)).toHaveCount(0);
  }
  await expect(button(panel, 'Join Design review')).toBeVisible();
  await expect(button(panel, 'Preset 1')).toBeVisible();
  await fingers.doubleTap(await pointOn(button(panel, 'Use my laptop')));
  await takenOver('Your laptop has the room');
  await button(panel, 'Use my laptop').tap({ trial: true });
  await device(site).toMatchObject({ deviceMode: true });
  await button(panel, 'Use my laptop').tap();
  await device(site).toMatchObject({ deviceMode: false });

  await go(panel, 'Dial');
  site.simulator.world.setProvider('teams');
  await takenOver('This room runs Microsoft Teams');
  site.simulator.world.setProvider('zoom');
  await takenOver('This room runs Zoom');
});

test('shared content is named, saved to a phone after the PIN, and ended after a question', async ({
  panel,
  site,
  fingers,
}) => {
  site.simulator.world.shareContent('AIRPLAY');
  site.simulator.world.startCollaboration();
  await expect(text(panel, 'Sharing from AirPlay')).toBeVisible();

  await button(panel, 'Save content').tap();
  await tapKeys(panel, 'Keypad', '9');
  await button(panel, 'Get the link').tap();
  await expect(alert(panel, 'That PIN is wrong')).toBeVisible();
  await tapKeys(panel, 'Keypad', '0123');
  await button(panel, 'Get the link').tap();
  await expect(panel.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  const zip = await fetch(await dialog(panel).getByText(site.url).innerText());
  expect((await zip.text()).slice(0, 2)).toBe('PK');
  await button(panel, 'Close').tap();

  await button(panel, 'End session').tap();
  await button(panel, 'Cancel').tap();
  await polls(site, 2);
  await device(site).toMatchObject({ collaboration: 'ACTIVE' });

  // The second half of a double tap must not reach what was under the dialog.
  await button(panel, 'End session').tap();
  const confirm = dialog(panel).getByRole('button', { name: 'End session' });
  await confirm.tap({ trial: true });
  const point = await pointOn(confirm);
  const reached = await panel.evaluateHandle(() => {
    const targets = [];
    document.querySelector('main').addEventListener('pointerdown', ({ target }) => {
      if (!target.closest('dialog')) targets.push(target.textContent);
    });
    return targets;
  });
  await fingers.doubleTap(point, 0);
  await expect(button(panel, 'Save content')).toBeHidden();
  await device(site).not.toMatchObject({ collaboration: 'ACTIVE' });
  expect(await reached.jsonValue()).toEqual([]);
  await addresses(site).toEqual([]);
});

for (const [status, why] of [
  [404, 'This video system does not offer it.'],
  [403, 'The video system does not allow it at the moment.'],
] as const) {
  test(`a device that answers ${status} on some routes loses those features alone`, async ({
    panel,
    site,
  }) => {
    const path = /calendar|directory|collaboration|presets|devicemode/;
    site.simulator.faults.add({ path, kind: 'status', status });
    await readAnew(site);
    await expect(panel.getByRole('region', { name: 'Today' })).toContainText(why);
    await expect(panel.getByRole('region', { name: 'Favourites' })).toContainText(why);
    await go(panel, 'Contacts');
    await expect(text(panel, 'Contacts are unavailable')).toBeVisible();
    await go(panel, 'Camera');
    await expect(panel.getByRole('region', { name: 'Presets' })).toContainText(why);
    await button(panel, 'Zoom in').focus();
    await panel.keyboard.down('Space');
    await mute(panel).tap();
    await device(site).toMatchObject({ muted: true });
    await device(site).not.toHaveProperty('cameras.0.zoom', 0);
  });
}
