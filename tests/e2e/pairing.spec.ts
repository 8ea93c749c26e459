import { PASSWORD } from '../support/site.ts';
import { alert, mute, openJoystick, slider, tapKeys } from './controls.ts';
import { device, held, moving } from './device.ts';
import { expect, go, openPanel, test } from './fixtures.ts';

test('a tablet pairs by a code that works once, and is shut out when revoked', async ({
  page,
  site,
  fingers,
}) => {
  const { code } = await site.gateway.keys.pair('main', 'New tablet');
  await page.goto(site.url);
  await tapKeys(page, 'Keypad', code === '000000' ? '111111' : '000000');
  await expect(alert(page, 'That code is wrong')).toBeVisible();
  await tapKeys(page, 'Keypad', code);
  await expect(slider(page)).toBeEnabled();
  await page.reload();

  await fingers.down((await openJoystick(page, site)).left);
  await held(site, 'MOVE_LEFT');
  await site.gateway.keys.revoke(({ name }) => name === 'New tablet');
  await expect(page.getByText('This link has ended')).toBeVisible();
  await moving(site).toBeNull();
  await fingers.up();
  await expect(page.getByText('Boardroom')).toBeHidden();

  await page.getByLabel('Pairing code').fill(code);
  await expect(alert(page, 'That code is wrong')).toBeVisible();
  await openPanel(page, site);
  expect(page.url()).toBe(`${site.url}rooms/main/`);
});

test('a dead link and a guest’s link leave the browser its working key', async ({ page, site }) => {
  const home = `${site.url}rooms/main/`;
  const settings = page.getByRole('button', { name: 'Settings' });
  const guest = await site.gateway.keys.invite('main');
  await openPanel(page, site);

  await openPanel(page, site);
  await expect(page).toHaveURL(home);

  for (const loadsAnew of [false, true]) {
    if (loadsAnew) await page.goto('about:blank');
    await page.goto(`${home}#key=dead`);
    await expect(page).toHaveURL(home);
    await expect(settings).toBeVisible();
  }

  await page.goto(`${home}#key=${guest.key}`);
  await expect(page).toHaveURL(home);
  await expect(settings).toBeHidden();
  await page.reload();
  await expect(settings).toBeVisible();

  await page.goto(`${home}#key=${guest.key}`);
  await expect(page).toHaveURL(home);
  await site.gateway.keys.endGuests('main');
  await expect(settings).toBeVisible();
});

test('a guest keeps the key over a reload, and the overview keeps its own over a dead link', async ({
  page,
  site,
}) => {
  await openPanel(page, site, (await site.gateway.keys.invite('main')).key);
  await page.reload();
  await expect(slider(page)).toBeEnabled();

  for (const key of [site.adminKey, 'dead']) {
    await page.goto(`${site.url}overview/#key=${key}`);
    await expect(page).toHaveURL(`${site.url}overview/`);
    await expect(page.getByText('Boardroom')).toBeVisible();
  }
});

test('a browser gets no further than its key allows, and never sees the password', async ({
  page,
  site,
}) => {
  const received: string[] = [];
  page.on('response', async (reply) => received.push(await reply.text().catch(() => '')));
  await openPanel(page, site);
  for (const screen of ['Camera', 'Contacts', 'Settings']) await go(page, screen);
  await mute(page).tap();
  await device(site).toMatchObject({ muted: true });

  const ask = (key, method, path, body?) =>
    page.evaluate(
      async ([url, init]) => (await fetch(url, init)).status,
      [
        `/api/rooms/main${path}`,
        { method, body, headers: key ? { authorization: `Bearer ${key}` } : {} },
      ],
    );
  expect([
    await ask(null, 'GET', '/state'),
    await ask(site.key, 'POST', '/rest/system/reboot', '{"action":"reboot"}'),
    await ask(site.key, 'POST', '/rest/config', '{}'),
    await ask(site.key, 'GET', '/rest/undeclared'),
  ]).toEqual([401, 403, 403, 403]);
  expect(site.simulator.requests.filter(({ path }) => /reboot|undeclared/.test(path))).toEqual([]);
  expect(received.join()).toContain('Boardroom');
  expect([...received, ...site.logs].join()).not.toContain(PASSWORD);
});
