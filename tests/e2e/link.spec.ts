import { spawnCli } from '../support/cli.ts';
import { pointOn } from '../support/fingers.ts';
import { PASSWORD } from '../support/site.ts';
import { alert, joystick, mute, openJoystick, record, slider, text } from './controls.ts';
import { held, moves, moving, polls } from './device.ts';
import { NO_GATEWAY, within5s } from './faults.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

test('a brief drop passes quietly, and a hold goes on through it', async ({
  page,
  site,
  network,
  fingers,
}) => {
  await openPanel(page, { ...site, url: network.url });
  await fingers.down((await openJoystick(page, site)).left);
  await held(site, 'MOVE_LEFT');
  const disabled = await record(mute(page), 'disabled');
  network.cut();
  site.simulator.world.remote({ volume: 12 });
  await expect(slider(page)).toHaveValue('12');
  await polls(site, 22);
  expect(await disabled()).toEqual([null]);
  await held(site, 'MOVE_LEFT');
});

test('a tablet that sleeps stops the camera, and wakes with no stale mute', async ({
  panel,
  site,
  fingers,
}) => {
  site.simulator.world.remote({ muted: true });
  await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
  await fingers.down((await openJoystick(panel, site)).left);
  await held(site, 'MOVE_LEFT');
  const onWaking = await mute(panel).evaluateHandle((control) => {
    const seen = [];
    document.addEventListener('resume', () => setTimeout(() => seen.push(control.ariaPressed)));
    return seen;
  });

  // Scripts stand still with no warning, as when a tablet's cover is shut.
  const session = await panel.context().newCDPSession(panel);
  await session.send('Debugger.enable');
  await session.send('Debugger.pause');
  await moving(site).toBeNull();
  site.simulator.world.remote({ muted: false, volume: 12 });
  await polls(site, 3);
  const asleep = moves(site).length;
  await session.send('Debugger.disable');
  await panel.evaluate(() => document.dispatchEvent(new Event('resume')));

  await expect(slider(panel)).toHaveValue('12');
  await polls(site, 8);
  expect(await onWaking.jsonValue()).toEqual(['false']);
  expect(moves(site).slice(asleep)).not.toContain('moveStart MOVE_LEFT');
});

test('a killed gateway is shown, and the next one stops the camera that it left moving', async ({
  panel,
  site,
  fingers,
}) => {
  await openJoystick(panel, site);
  await site.gateway.close();
  const flags = { device: site.config.device, host: '127.0.0.1', port: site.gateway.port };
  const gateway = spawnCli(
    ['serve', ...Object.entries(flags).flatMap(([name, value]) => [`--${name}`, `${value}`])],
    { ROOMDECK_DEVICE_PASSWORD: PASSWORD, ROOMDECK_DATA_DIR: site.dataDir },
  );
  try {
    await gateway.prints(/Listening/);
    site.simulator.world.remote({ muted: true });
    await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
    await fingers.down((await openJoystick(panel, site)).left);
    await held(site, 'MOVE_LEFT');
    await polls(site, 1);
  } finally {
    await gateway.stop('SIGKILL');
  }
  await within5s().visible(alert(panel, NO_GATEWAY));
  await expect(mute(panel)).toHaveAccessibleDescription('Mic unknown');

  await site.reopen();
  const recovered = within5s();
  await recovered.until(() => site.simulator.inspect().cameras[0].moving === null);
  await recovered.visible(text(panel, 'Muted'));
  // The finger is still down, and must not start the camera again.
  await fingers.move(await pointOn(joystick(panel), 0.7));
  await polls(site, 5);
  expect(moves(site).filter((move) => move.startsWith('moveStart'))).toHaveLength(1);
  expect(site.simulator.inspect().sessions).toBe(2);
});

for (const [words, strike] of Object.entries({
  'locked the gateway out': (world) => world.lockOut(true),
  'rejected the gateway’s password': (world) => world.setPassword('another'),
  'certificate has changed': (world) => world.changeCertificate(),
})) {
  test(`a fault that needs the AV team is named: ${words}`, async ({ panel, site }) => {
    site.simulator.world.remote({ muted: true });
    await expect(mute(panel)).toHaveAttribute('aria-pressed', 'true');
    await strike(site.simulator.world);
    site.simulator.world.expireSessions();
    await within5s().visible(alert(panel, words));
    await expect(mute(panel)).toHaveAccessibleDescription('Mic unknown');
    await expect(mute(panel)).toBeDisabled();
  });
}

test('a screen that was opened while the gateway was gone works once it is back', async ({
  panel,
  site,
}) => {
  await site.gateway.close();
  await go(panel, 'Contacts');
  await expect(alert(panel, NO_GATEWAY)).toBeVisible();
  const reloaded = panel.waitForEvent('load');
  await site.reopen();
  await reloaded;
  await go(panel, 'Contacts');
  await expect(button(panel, 'Aaliyah Abbott')).toBeVisible();
});

test('a gateway that goes away in the middle of the first load is shown, and Home follows', async ({
  page,
  site,
}) => {
  await page.route(
    '**/Workspace-*.js',
    async (route) => {
      await site.gateway.close();
      await route.abort();
    },
    { times: 1 },
  );
  await page.goto(`${site.url}rooms/main/#key=${site.key}`);
  await expect(page.getByText(NO_GATEWAY)).toBeVisible();
  await site.reopen();
  await expect(button(page, 'Join Design review')).toBeEnabled();
  await expect(page.getByText(NO_GATEWAY)).toBeHidden();
});
