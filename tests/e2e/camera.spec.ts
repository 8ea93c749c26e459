import { pointOn } from '../support/fingers.ts';
import { alert, joystick, openJoystick, radio, setVisibility, text } from './controls.ts';
import { device, held, moves, moving, polls, reads, soon } from './device.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

test('the joystick snaps to an axis, outlasts a long press, and heeds only its own finger', async ({
  panel,
  site,
  fingers,
}) => {
  const stick = await openJoystick(panel, site);
  await fingers.down(await stick.at(0.1, 0.1));
  await polls(site, 2);
  expect(moves(site)).toEqual([]);

  await fingers.move(await stick.at(-0.6, 0.3));
  await moving(site).toBe('MOVE_LEFT');
  // Just past the diagonal, which a trembling finger crosses all the time.
  await fingers.move(await stick.at(-0.5, 0.55));
  for (const other of [stick.right, await pointOn(button(panel, 'Zoom in'))]) {
    await fingers.down(other, 1);
    await fingers.up(1);
  }
  await polls(site, 15);
  expect(moves(site)).toEqual(['moveStart MOVE_LEFT']);
  expect(site.simulator.inspect().cameras[0].pan).toBeLessThan(0);

  for (const [point, direction] of [
    [stick.down, 'MOVE_DOWN'],
    [stick.right, 'MOVE_RIGHT'],
    [stick.up, 'MOVE_UP'],
    [await stick.at(0, 0), null],
  ] as const) {
    await fingers.move(point);
    await moving(site).toBe(direction);
  }
  await fingers.up();

  const before = moves(site).length;
  await fingers.tap(stick.right);
  await soon(() => moves(site).length).toBeGreaterThan(before + 1);
  await polls(site, 4);
  expect(moves(site).slice(before)).toEqual(['moveStart MOVE_RIGHT', 'moveStop MOVE_RIGHT']);
});

test('the panel itself stops the camera however a hold ends', async ({ panel, site, fingers }) => {
  const { left } = await openJoystick(panel, site);
  const zoom = await pointOn(button(panel, 'Zoom in'));
  const far = { x: 200, y: 30 };
  const endings = {
    release: () => fingers.up(),
    'slide-off': () => fingers.move(far),
    cancel: () => fingers.cancel(),
    'lost capture': async (point) => {
      await fingers.move({ ...point, x: point.x + 20 });
      await panel.evaluate(() => {
        for (const element of document.querySelectorAll('main *')) {
          for (let id = 0; id < 100; id += 1) {
            if (element.hasPointerCapture(id)) element.releasePointerCapture(id);
          }
        }
      });
      await fingers.move(point);
    },
    blur: () => panel.evaluate(() => window.dispatchEvent(new Event('blur'))),
    'a hidden page': () => setVisibility(panel, 'hidden'),
    'an incoming call': () => site.simulator.world.ring(),
    'another screen': () => button(panel, 'Home').press('Enter'),
  };
  for (const [name, end] of Object.entries(endings)) {
    for (const point of ['slide-off', 'cancel', 'blur'].includes(name) ? [left, zoom] : [left]) {
      await test.step(`${name}, on the ${point === left ? 'joystick' : 'rocker'}`, async () => {
        await fingers.down(point);
        await held(site, point === left ? 'MOVE_LEFT' : 'MOVE_ZOOMIN');
        await end(point);
        await moving(site).toBeNull();
        // The lease would have stopped it too, but later.
        expect(site.gateway.rooms.get('main').steering.expiries).toBe(0);
        await fingers.lift();
        await setVisibility(panel, 'visible');
        site.simulator.world.farEndHangsUp();
        await go(panel, 'Camera');
        await joystick(panel).tap({ trial: true });
      });
    }
  }
});

test('the camera stops after a slow start, a cut network, a page that is left and one that is killed', async ({
  page,
  site,
  fingers,
  network,
}) => {
  await openPanel(page, { ...site, url: network.url });
  const { left, right } = await openJoystick(page, site);
  for (const kind of ['delayReply', 'delayRun'] as const) {
    const before = moves(site).length;
    site.simulator.faults.add({ path: '/rest/cameras/near/1', kind, ms: 600, times: 1 });
    await fingers.tap(left);
    await soon(() => moves(site).slice(before)).toContain('moveStop MOVE_LEFT');
    await polls(site, 8);
    await moving(site).toBeNull();
  }

  await fingers.down(right);
  await held(site, 'MOVE_RIGHT');
  network.freeze();
  await moving(site).toBeNull();
  await fingers.up();
  const stopped = moves(site).length;
  network.thaw();
  await polls(site, 5);
  expect(moves(site).slice(stopped)).not.toContain('moveStart MOVE_RIGHT');

  await fingers.down(left);
  await held(site, 'MOVE_LEFT');
  await page.goto('about:blank');
  await moving(site).toBeNull();
  await fingers.lift();

  await openPanel(page, site);
  await fingers.down((await openJoystick(page, site)).up);
  await held(site, 'MOVE_UP');
  const session = await page.context().newCDPSession(page);
  session.send('Page.crash').catch(() => {});
  await moving(site).toBeNull();
});

test('zoom, focus, the choice of camera and tracking reach the device', async ({
  panel,
  site,
  fingers,
}) => {
  const { left } = await openJoystick(panel, site);
  await expect(button(panel, 'Focus near')).toBeHidden();
  const tracking = panel.getByRole('radiogroup', { name: 'Tracking' });
  const choice = (name) => tracking.getByRole('radio', { name });
  await expect(choice('On')).not.toBeChecked();
  await expect(choice('Off')).not.toBeChecked();
  await choice('On').tap();
  await device(site).toHaveProperty('cameras.0.tracking', true);
  await expect(panel.getByText('Tracking is on, so the joystick')).toBeVisible();
  await choice('Off').tap();
  await device(site).toHaveProperty('cameras.0.tracking', false);
  await expect(choice('Off')).toBeChecked();
  // The remote control may have turned it on again, which the gateway cannot see.
  await choice('Off').tap();
  await soon(() => site.writes(/track/i).length).toBe(3);

  const lift = site.simulator.faults.add({ path: /near\/1$/, kind: 'status', status: 400 });
  await fingers.down(left);
  await expect(alert(panel, 'The camera did not move')).toBeVisible();
  await fingers.up();
  lift();

  await radio(panel, 'Presenter').tap();
  for (const name of ['Zoom in', 'Zoom out', 'Focus near', 'Focus far']) {
    await fingers.down(await pointOn(button(panel, name)));
    await moving(site, 1).toBe(`MOVE_${name.replace(' ', '').toUpperCase()}`);
    await fingers.up();
    await moving(site, 1).toBeNull();
  }
});

test('the picture is fetched only while it is on screen and video is on', async ({
  panel,
  site,
}) => {
  const picture = panel.getByRole('img', { name: 'What the camera sees' });
  const snapshots = () => reads(site, /snapshot\/near/);
  async function noneFetched() {
    await expect(picture).toBeHidden();
    // The panel's last request may wait up to a second in the gateway for its turn.
    await polls(site, 16);
    const before = snapshots();
    await polls(site, 16);
    expect(snapshots()).toBe(before);
  }

  await go(panel, 'Camera');
  await soon(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await soon(snapshots).toBeGreaterThan(1);
  site.simulator.world.remote({ videoHidden: true });
  await expect(text(panel, 'No picture while video is off')).toBeVisible();
  await noneFetched();

  await button(panel, 'Hide video').tap();
  await expect(picture).toBeVisible();
  await setVisibility(panel, 'hidden');
  await expect(picture).toBeHidden();
  await setVisibility(panel, 'visible');
  await expect(picture).toBeVisible();
  await go(panel, 'Home');
  await noneFetched();

  site.simulator.world.setSnapshots(false);
  await go(panel, 'Camera');
  await expect(text(panel, 'No picture here')).toBeVisible();
});
