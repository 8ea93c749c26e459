import { address, dialog, joystick, mute, search, slider } from './controls.ts';
import { addresses, device, moves, moving, polls, soon } from './device.ts';
import { button, expect, test } from './fixtures.ts';

test.use({ hasTouch: false });

async function tabTo(control) {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < 60; presses += 1) {
    if (await control.evaluate((element) => element.matches(':focus-visible'))) return;
    await control.page().keyboard.press('Tab');
  }
  throw new Error(`The Tab key does not reach ${control}`);
}

async function use(control) {
  await tabTo(control);
  await control.page().keyboard.press('Enter');
}

test('camera, presets and the dock work by keyboard alone', async ({ panel, site }) => {
  const { keyboard } = panel;
  await use(button(panel, 'Camera'));
  await tabTo(joystick(panel));
  for (const way of ['Left', 'Right', 'Up', 'Down']) {
    await keyboard.down(`Arrow${way}`);
    await moving(site).toBe(`MOVE_${way.toUpperCase()}`);
    await keyboard.up(`Arrow${way}`);
    await moving(site).toBeNull();
  }
  await keyboard.down('ArrowLeft');
  await moving(site).toBe('MOVE_LEFT');
  await tabTo(button(panel, 'Zoom in'));
  await moving(site).toBeNull();
  await keyboard.up('ArrowLeft');

  const before = moves(site).length;
  await keyboard.down('Space');
  await moving(site).toBe('MOVE_ZOOMIN');
  await polls(site, 3);
  await keyboard.up('Space');
  await polls(site, 4);
  expect(moves(site).slice(before)).toEqual(['moveStart MOVE_ZOOMIN', 'moveStop MOVE_ZOOMIN']);

  await use(button(panel, 'Preset 3'));
  await device(site).toHaveProperty('cameras.0.pan', 32_000);
  await use(button(panel, 'Edit'));
  await use(button(panel, 'Preset 1'));
  await use(button(panel, 'Rename'));
  await keyboard.type('Wide\n');
  await expect(button(panel, 'Preset 1: Wide')).toBeFocused();

  // A key that is held repeats, and must not turn the microphone back on.
  await tabTo(mute(panel));
  await keyboard.down('Enter');
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
  await keyboard.down('Enter');
  await keyboard.up('Enter');
  await tabTo(slider(panel));
  await keyboard.press('ArrowRight');
  await device(site).toMatchObject({ muted: true, volume: 45 });
  expect(site.writes('/rest/audio/muted')).toHaveLength(1);
});

test('dialing, contacts and answering work by keyboard alone', async ({ panel, site }) => {
  const { keyboard } = panel;
  await use(button(panel, 'Dial'));
  await expect(address(panel)).toBeFocused();
  await keyboard.type('lisbon@example.com\n\n');
  await use(button(panel, 'Keypad'));
  await expect(dialog(panel)).toBeVisible();
  await keyboard.type('4#');
  await device(site).toMatchObject({ tones: '4#', connections: [{ state: 'CONNECTED' }] });
  await keyboard.press('Escape');
  await expect(button(panel, 'Keypad')).toBeFocused();
  await use(button(panel, 'Hang up'));
  await addresses(site).toEqual([]);

  await use(button(panel, 'Contacts'));
  await tabTo(search(panel));
  await keyboard.type('Kenji');
  await use(button(panel, 'Kenji Sato'));
  await use(button(panel, 'Call +15550100163'));
  await expect(panel.getByRole('timer')).toHaveText(/0:0[1-9]/);

  site.simulator.world.ring();
  await use(button(panel, 'Answer'));
  await soon(() => site.simulator.inspect().connections.map(({ state }) => state)).toEqual([
    'CONNECTED',
    'CONNECTED',
  ]);
});
