import { appendFile, cp } from 'node:fs/promises';
import { PANEL_DIR } from '../../src/cli/panelDir.ts';
import { pointOn } from '../support/fingers.ts';
import { startSite } from '../support/site.ts';
import { address, dial, mute, openJoystick, search, slider, text } from './controls.ts';
import { addresses, device, held, moving, polls, soon } from './device.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

const idleScreen = (page) => page.getByRole('dialog', { name: 'Touch to start' });

/** Puts the tablet's timers forward, and waits until the panel has found its gateway again. */
async function leaveAlone(page, time: string) {
  // The clock appears when the idle timers start.
  await expect(page.locator('header time')).toBeAttached();
  await Promise.all([page.waitForResponse(/\/state\??$/), page.clock.fastForward(time)]);
  await expect(text(page, 'Mic on')).toBeVisible();
}

/** The next state that the panel gets cannot be drawn. */
async function crash(page) {
  await page.route(
    /\/state/,
    async (route) => {
      const state = await (await route.fetch({ url: route.request().url().split('?')[0] })).json();
      await route.fulfill({ json: { ...state, access: null } });
    },
    { times: 1 },
  );
  await expect(page.getByText('Something went wrong')).toBeVisible();
  await expect(slider(page)).toBeEnabled();
}

test('left alone, the panel returns Home and forgets what was typed', async ({ page, site }) => {
  await page.clock.install();
  await openPanel(page, site);
  await go(page, 'Dial');
  await address(page).fill('half-typed');
  await page.getByLabel('Passcode').fill('1234');
  await go(page, 'Contacts');
  await search(page).fill('Kenji');
  await leaveAlone(page, '01:40');
  await button(page, 'Kenji Sato').tap();
  await leaveAlone(page, '01:40');
  await expect(page.getByRole('dialog')).toBeVisible();

  await leaveAlone(page, '00:21');
  await expect(button(page, 'Home')).toHaveAttribute('aria-current', 'page');
  await expect(page.getByRole('dialog')).toBeHidden();
  await go(page, 'Contacts');
  await expect(search(page)).toHaveValue('');
  await go(page, 'Dial');
  await expect(address(page)).toHaveValue('');
  await expect(page.getByLabel('Passcode')).toHaveValue('');
});

test('the idle screen drifts, the touch that wakes it does nothing else, and a call wakes it', async ({
  page,
  site,
  fingers,
}) => {
  async function fallAsleep() {
    await leaveAlone(page, '02:01');
    await leaveAlone(page, '03:01');
  }
  await page.clock.install();
  await openPanel(page, site);
  const preset = await pointOn(button(page, 'Preset 3'));
  const join = await pointOn(button(page, 'Join Design review'));

  await fallAsleep();
  await expect(idleScreen(page)).toContainText(/\d:\d\d.*Design review/s);
  const clock = idleScreen(page).locator('time');
  const before = await clock.boundingBox();
  // Further than the tablet's clock was put forward, which the panel may show until its next tick.
  site.simulator.world.setClock({ time: site.simulator.inspect().time + 10 * 60_000 });
  // The gateway reads the device's clock every 6 s here.
  await soon(() => clock.boundingBox(), 20_000).not.toEqual(before);

  for (const wake of [() => fingers.tap(join), () => fingers.tap(preset)]) {
    await expect(idleScreen(page)).toBeVisible();
    await wake();
    await expect(idleScreen(page)).toBeHidden();
    await fallAsleep();
  }
  expect(site.writes(/calendar|presets/)).toEqual([]);

  site.simulator.world.ring();
  await expect(idleScreen(page)).toBeHidden();
  await button(page, 'Answer').tap();
  await expect(page.getByRole('timer')).toBeVisible();
  await fallAsleep();
  await expect(idleScreen(page)).toBeHidden();
});

test('after an upgrade the panel reloads, but only when idle and never into an error page', async ({
  page,
}) => {
  const panelDir = test.info().outputPath('panel');
  await cp(PANEL_DIR, panelDir, { recursive: true });
  const site = await startSite({ gateway: { panelDir } });
  try {
    await page.clock.install();
    await openPanel(page, site);
    let loads = 0;
    page.on('load', () => (loads += 1));
    await site.gateway.close();
    await appendFile(`${panelDir}/index.html`, '<!-- A newer build -->');
    await site.reopen();
    // Drawing itself anew must not make it take the new build for its own.
    await crash(page);

    site.simulator.world.ring();
    await button(page, 'Answer').tap();
    await expect(page.getByRole('timer')).toBeVisible();
    await leaveAlone(page, '02:01');
    await polls(site, 3);
    expect(loads).toBe(0);

    const pageUrl = `${site.url}rooms/main/`;
    await page.route(pageUrl, (route) => route.abort(), { times: 1 });
    site.simulator.world.farEndHangsUp();
    await soon(() => loads).toBe(1);
    await expect(slider(page)).toBeEnabled();
    expect(page.url()).toBe(pageUrl);
  } finally {
    await site.close();
  }
});

test('a render error stops the camera, and passes by itself', async ({ page, site, fingers }) => {
  await openPanel(page, site);
  await fingers.down((await openJoystick(page, site)).left);
  await held(site, 'MOVE_LEFT');
  await crash(page);
  await moving(site).toBeNull();
  await fingers.up();
  await mute(page).tap();
  await device(site).toMatchObject({ muted: true });
});

test('it works outside a secure context, with no storage and none of the newer APIs', async ({
  page,
  site,
  fingers,
}) => {
  // Loopback counts as secure, so every request for another name is answered from the gateway.
  await page.route('**', async (route) => {
    const { pathname, search } = new URL(route.request().url());
    const url = new URL(pathname + search, site.url).href;
    await route.fetch({ url }).then(
      (response) => route.fulfill({ response }),
      () => route.abort(),
    );
  });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.addInitScript(() => {
    for (const name of ['any', 'timeout']) Reflect.deleteProperty(AbortSignal, name);
    delete AbortSignal.prototype.throwIfAborted;
    delete Promise.withResolvers;
    delete Object.groupBy;
    for (const name of ['toSorted', 'toReversed', 'with'])
      Reflect.deleteProperty(Array.prototype, name);
    for (const name of ['localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Storage is off', 'SecurityError');
        },
      });
    }
  });
  await openPanel(page, { ...site, url: 'http://panel.example.com/' });
  expect(await page.evaluate(() => [isSecureContext, 'any' in AbortSignal])).toEqual([
    false,
    false,
  ]);
  await page.reload();
  await go(page, 'Camera');
  await expect(page.getByRole('img', { name: 'What the camera sees' })).toBeVisible();
  await fingers.down((await openJoystick(page, site)).left);
  await moving(site).toBe('MOVE_LEFT');
  await fingers.up();
  await go(page, 'Contacts');
  await search(page).fill('Kenji');
  await expect(button(page, 'Kenji Sato')).toBeVisible();
  await dial(page, 'lisbon@example.com');
  await addresses(site).toEqual(['lisbon@example.com']);
  expect(errors).toEqual([]);
  await page.goto('about:blank');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a browser below the floor gets a plain message', async ({ page, site, anotherPage }) => {
  await page.addInitScript(() => delete window.structuredClone);
  await page.goto(site.url);
  await expect(page.getByText('This browser is too old')).toBeVisible();
  await expect(page.getByRole('main')).toBeHidden();

  const plain = await anotherPage({ javaScriptEnabled: false });
  await plain.goto(site.url);
  await expect(plain.locator('noscript p')).toBeVisible();
});

test('it installs, fills the screen, stays awake, and neither zooms nor selects', async ({
  page,
  site,
  fingers,
}) => {
  await page.addInitScript(() => {
    navigator.wakeLock.request = async (type) => void (window.wakeLockAsked = type);
  });
  await openPanel(page, site);
  await expect.poll(() => page.evaluate(() => window.wakeLockAsked)).toBe('screen');
  const href = await page.locator('link[rel=manifest]').evaluate((link) => link.href);
  const manifest = await (await fetch(href)).json();
  expect(manifest.display).toBe('fullscreen');
  expect(manifest.icons.length).toBeGreaterThan(1);
  for (const { src } of manifest.icons) {
    expect((await fetch(new URL(src, href))).headers.get('content-type')).toMatch(/^image/);
  }

  await fingers.down({ x: 500, y: 400 });
  await fingers.down({ x: 560, y: 400 }, 1);
  for (const x of [600, 700, 900]) await fingers.move({ x, y: 400 }, 1);
  await fingers.settle();
  await page.getByRole('heading', { level: 1 }).dblclick({ position: { x: 20, y: 10 } });
  expect(await page.evaluate(() => [visualViewport.scale, `${getSelection()}`])).toEqual([1, '']);

  const hasMenu = (control) =>
    control.evaluate((element) =>
      element.dispatchEvent(new Event('contextmenu', { bubbles: true, cancelable: true })),
    );
  await go(page, 'Dial');
  expect(await Promise.all([mute, slider, address].map((at) => hasMenu(at(page))))).toEqual([
    false,
    false,
    true,
  ]);
  await button(page, 'Full screen').tap();
  await soon(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});
