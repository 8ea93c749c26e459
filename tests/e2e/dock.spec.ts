import { pointOn } from '../support/fingers.ts';
import { alert, mute, record, slider, text } from './controls.ts';
import { bodies, device, polls, setOptions, soon } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

test('mute and hide video are pending until the device confirms, and follow the remote control', async ({
  panel,
  site,
}) => {
  const { world, faults } = site.simulator;
  for (const [name, path, field] of [
    ['Mute microphone', '/rest/audio/muted', 'muted'],
    ['Hide video', '/rest/video/local/mute', 'videoHidden'],
  ]) {
    const control = button(panel, name);
    const run = faults.add({ method: 'POST', path, kind: 'delayRun', ms: 30_000 });
    await control.tap();
    await expect(control).toHaveAttribute('aria-busy', 'true');
    // An impatient second tap must not undo the first.
    await control.tap();
    await expect(control).toHaveAttribute('aria-pressed', 'false');
    run();
    await expect(control).toHaveAttribute('aria-pressed', 'true');
    await device(site).toMatchObject({ [field]: true });
    expect(site.writes(path)).toHaveLength(1);

    await control.tap();
    await device(site).toMatchObject({ [field]: false });
    await expect(control).toHaveAttribute('aria-busy', 'false');
    world.remote({ [field]: true });
    await expect(control).toHaveAttribute('aria-pressed', 'true');
  }

  const lift = faults.add({ path: '/rest/audio', kind: 'hang' });
  await expect(mute(panel)).toHaveAccessibleDescription('Mic unknown');
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'false');
  world.lockMute(true);
  lift();
  await expect(text(panel, 'Locked')).toBeVisible();
  await mute(panel).tap();
  await expect(alert(panel, 'The microphone is locked')).toBeVisible();
  expect(bodies(site, '/rest/audio/muted')).toEqual([true, false]);
});

for (const [how, fault] of Object.entries({
  refused: { kind: 'status', status: 500 },
  unanswered: { kind: 'hang' },
  'accepted but not carried out': { kind: 'null' },
})) {
  test(`a mute that is ${how} never shows as muted`, async ({ panel, site }) => {
    site.simulator.faults.add({ path: '/rest/audio/muted', ...fault });
    const pressed = await record(mute(panel), 'aria-pressed');
    await mute(panel).tap();
    await expect(alert(panel, 'The microphone did not mute, and may be live')).toBeVisible();
    await expect(mute(panel)).toHaveAccessibleDescription('Mic on');
    expect(await pressed()).toEqual(['false']);
    expect(bodies(site, '/rest/audio/muted')).toEqual([true]);
  });
}

test('volume is heard while dragging, stays under the finger, and ends on the last value', async ({
  panel,
  site,
  fingers,
}) => {
  const { world } = site.simulator;
  const volume = () => site.simulator.inspect().volume;
  const shown = async () => Number(await slider(panel).inputValue());
  await expect(slider(panel)).toHaveAttribute('min', '0');
  await expect(slider(panel)).toHaveAttribute('max', '100');
  world.remote({ volume: 20 });
  await expect(slider(panel)).toHaveValue('20');

  await fingers.down(await pointOn(slider(panel), -0.55));
  await fingers.move(await pointOn(slider(panel), 0));
  await soon(volume).toBe(50);
  world.remote({ volume: 5 });
  await polls(site, 18);
  await expect(slider(panel)).toHaveValue('50');

  world.setLatency(300);
  const before = site.writes('/rest/audio/volume').length;
  const end = await pointOn(slider(panel), 0.8);
  for (let left = 30; left >= 0; left -= 1) await fingers.move({ ...end, x: end.x - left * 4 });
  const last = await shown();
  const filled = await record(slider(panel), 'style');
  await fingers.up();
  await soon(volume).toBe(last);
  await polls(site, 2);
  expect(last).toBeGreaterThan(85);
  expect(new Set(await filled()).size).toBe(1);
  expect(site.writes('/rest/audio/volume').length - before).toBeLessThan(20);
  world.setLatency(0);

  world.remote({ volume: 40 });
  await expect(slider(panel)).toHaveValue('40');
  for (const name of ['up', 'up', 'up', 'down']) await button(panel, `Volume ${name}`).tap();
  await soon(() => bodies(site, '/rest/audio/volume').at(-1)).toBe(50);

  await setOptions(site, { volumeLimit: 60 });
  await polls(site, 2);
  await fingers.tap(end);
  await expect(text(panel, 'The volume in this room goes up to 60.')).toBeVisible();
  await soon(volume).toBe(60);

  site.simulator.faults.add({ path: '/rest/audio/volume', kind: 'status', status: 500 });
  await fingers.tap(await pointOn(slider(panel), -0.8));
  await expect(alert(panel, 'The volume did not change')).toBeVisible();
  await expect(slider(panel)).toHaveValue('60');
});

test('the dock stays where it is, on every screen and in a call', async ({ panel, site }) => {
  const controls = [mute(panel), slider(panel), button(panel, 'Volume up')];
  const places = () => Promise.all(controls.map((control) => control.boundingBox()));
  await panel.evaluate(() => document.fonts.ready);
  const home = await places();
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  for (const screen of ['Camera', 'Dial', 'Contacts', 'Settings', 'Home']) {
    await go(panel, screen);
    await expect(button(panel, 'Hang up')).toBeVisible();
    expect(await places()).toEqual(home);
  }
});

test('a button looks pressed from the moment of a touch until it ends', async ({
  panel,
  site,
  fingers,
}) => {
  site.simulator.world.remote({ muted: true });
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
  for (const [control, end] of [
    [mute(panel), fingers.cancel],
    [button(panel, 'Volume up'), fingers.up],
  ] as const) {
    const look = () => control.evaluate((element) => getComputedStyle(element).background);
    const atRest = await look();
    // Read as the touch arrives, which is before the browser's own `:active`.
    await control.evaluate((element) => {
      window.touchedLook = '';
      element.onpointerdown = () => (window.touchedLook = getComputedStyle(element).background);
    });
    await fingers.down(await pointOn(control));
    await soon(() => panel.evaluate(() => window.touchedLook)).toContain('gradient');
    await end();
    await soon(look).toBe(atRest);
  }
});
