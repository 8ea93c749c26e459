import { setTimeout as sleep } from 'node:timers/promises';
import { pointOn } from '../support/fingers.ts';
import { positions } from '../support/layout.ts';
import { address, dial, dialog, joystick, mute, openJoystick, text } from './controls.ts';
import { device, soon } from './device.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

const keysOf = (page, group: string, names: string) =>
  Promise.all(
    [...names].map((name) =>
      pointOn(page.getByRole('group', { name: group }).getByRole('button', { name, exact: true })),
    ),
  );

for (const [group, names] of [
  ['Keypad', '1590'],
  ['Keyboard', 'qpzm'],
]) {
  test(`overlapping thumbs on the ${group} each count once, in order`, async ({
    panel,
    fingers,
  }) => {
    await go(panel, 'Dial');
    await expect(address(panel)).toBeVisible();
    const [a, b, c, d] = await keysOf(panel, group, names);

    // Each lands before the last has lifted.
    await fingers.down(a, 0);
    await fingers.down(b, 1);
    await fingers.up(0);
    await fingers.down(c, 0);
    await fingers.up(1);
    await fingers.up(0);
    // The later one lifts first.
    await fingers.down(d, 0);
    await fingers.down(a, 1);
    await fingers.up(1);
    await fingers.up(0);
    await fingers.tap(b);
    await expect(address(panel)).toHaveValue(names + names.slice(0, 2));
  });
}

test('a touch on a key that turns into a scroll types nothing', async ({ panel, fingers }) => {
  await go(panel, 'Dial');
  await expect(address(panel)).toBeVisible();
  const [five, one] = await keysOf(panel, 'Keypad', '51');
  await fingers.down(five);
  for (const by of [20, 40, 80]) await fingers.move({ x: five.x, y: five.y - by });
  await fingers.settle();
  await fingers.tap(one);
  await expect(address(panel)).toHaveValue('1');
});

for (const [overlay, open] of Object.entries({
  'a second call that rings': (_, site) => site.simulator.world.ring(),
  'a dialog': (page) => button(page, 'Keypad').tap(),
})) {
  test(`under ${overlay}, the microphone mutes by touch and by keyboard`, async ({
    panel,
    site,
    fingers,
  }) => {
    await dial(panel, 'tokyo@example.com');
    await expect(panel.getByRole('timer')).toBeVisible();
    const at = await pointOn(mute(panel));
    await open(panel, site);
    await expect(dialog(panel)).toBeVisible();

    const reached = new Set();
    for (let presses = 0; presses < 6; presses++) {
      if (await mute(panel).evaluate((self) => self === document.activeElement)) break;
      await panel.keyboard.press('Tab');
      reached.add(
        await panel.evaluate(() => document.activeElement.closest('nav, main, header')?.tagName),
      );
    }
    expect([...reached]).toEqual([undefined]);
    await panel.keyboard.press('Enter');
    await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
    await device(site).toMatchObject({ muted: true });

    site.simulator.world.remote({ muted: false });
    await expect(text(panel, 'Mic on')).toBeVisible();
    await fingers.tap(at);
    await device(site).toMatchObject({ muted: true });
    await expect(dialog(panel)).toBeVisible();
  });
}

test('a waking touch presses nothing, however long it lasts', async ({ page, site, fingers }) => {
  await page.clock.install();
  await openPanel(page, site);
  const idleScreen = page.getByRole('dialog', { name: 'Touch to start' });
  const join = await pointOn(button(page, 'Join Design review'));
  await expect(async () => {
    await page.clock.fastForward('03:01');
    await expect(idleScreen).toBeVisible({ timeout: 1500 });
  }).toPass();
  await expect(text(page, 'Mic on')).toBeAttached();

  await fingers.down(join);
  await sleep(3600);
  await fingers.up();
  await expect(idleScreen).toBeHidden();
  await mute(page).tap();
  await device(site).toMatchObject({ muted: true });
  expect(site.writes(/calendar|conferences/)).toEqual([]);
});

test('the wake lock is asked for again during a tap, as Safari needs', async ({ page, site }) => {
  await page.addInitScript(() => {
    window.granted = 0;
    navigator.wakeLock.request = async () => {
      if (window.event?.type !== 'click') throw new DOMException('No gesture', 'NotAllowedError');
      window.granted += 1;
      return { released: false };
    };
  });
  await openPanel(page, site);
  expect(await page.evaluate('granted')).toBe(0);
  await go(page, 'Camera');
  await go(page, 'Home');
  expect(await page.evaluate('granted')).toBe(1);
});

test('a call, a notice or a change of tracking moves nothing on the Camera screen', async ({
  panel,
  site,
}) => {
  await openJoystick(panel);
  const before = await positions(panel, 'main');
  const steady = ['Camera joystick', 'Zoom in', 'Preset 1', 'Preset 10', 'Edit'];
  const tracking = panel.getByRole('radiogroup', { name: 'Tracking' });
  const trackingBefore = await tracking.boundingBox();

  await tracking.getByRole('radio', { name: 'On' }).tap();
  await expect(panel.getByText('Tracking is on')).toBeVisible();
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  site.simulator.world.setMicrophones(0);
  await expect(panel.getByText('No microphone is connected')).toBeVisible();
  await soon(() => panel.getByRole('radio', { name: /^Far end/ }).count()).toBeGreaterThan(0);

  expect(await positions(panel, 'main')).toMatchObject(
    Object.fromEntries(steady.map((name) => [name, before[name] ?? 'a position'])),
  );
  expect(await tracking.boundingBox()).toEqual(trackingBefore);
  await expect(joystick(panel)).toBeInViewport({ ratio: 0.99 });
});
