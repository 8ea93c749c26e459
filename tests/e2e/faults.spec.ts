import { fingersOn, pointOn } from '../support/fingers.ts';
import { address, alert, mute, openJoystick, search, slider, text } from './controls.ts';
import { device, moving, polls, soon } from './device.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';
import { FAULTS, REBOOT_MS, within5s } from './faults.ts';

test.use({ siteOptions: { pollMs: 500, simulator: { rebootMs: REBOOT_MS } } });

const now = () => performance.timeOrigin + performance.now();

const NO_CALL = /failed|did not answer\. The call may still start/;

// One of each kind runs in `npm test`. `npm run test:thorough` has the rest.
const ALWAYS = /expired login|give 500|that hang|restarted gateway|goes offline/;

// Each fault strikes three panels at once: one steers and drags the volume, one dials, one searches.
for (const [name, { strike, shows, notice, holdsMs = 0 }] of Object.entries(FAULTS)) {
  test(
    `${name}, in the middle of every journey`,
    { tag: ALWAYS.test(name) ? [] : '@thorough' },
    async ({ page: steering, site, network, fingers, anotherPage }) => {
      const [dialing, searching] = [await anotherPage(), await anotherPage()];
      const pages = [steering, dialing, searching];
      const inspect = () => site.simulator.inspect();
      site.simulator.world.remote({ muted: true });
      for (const page of pages) {
        const { key } = await site.gateway.keys.pair('main');
        await openPanel(page, { url: network.url, key });
      }

      await go(dialing, 'Dial');
      await address(dialing).fill('lisbon@example.com');
      const [dialFinger, call] = [await fingersOn(dialing), await pointOn(button(dialing, 'Call'))];
      await go(searching, 'Contacts');
      await search(searching).fill('Priya');
      await expect(button(searching, 'Priya Raman')).toBeVisible();
      const { left } = await openJoystick(steering, site);
      const [middle, loud] = [await pointOn(slider(steering)), await pointOn(slider(steering), 1)];
      await fingers.down(left);
      await fingers.down(middle, 1);
      await fingers.move({ ...middle, x: middle.x - 40 }, 1);
      await moving(site).toBe('MOVE_LEFT');
      await soon(() => site.writes('/rest/audio/volume').length).toBeGreaterThan(0);

      const end = await strike({ site, network, pages });
      site.simulator.world.remote({ muted: false });
      const told = within5s();
      await Promise.all([
        fingers.move(loud, 1),
        dialFinger.tap(call),
        search(searching).fill('Kenji'),
      ]);
      const lastTouchAt = now();
      await told.until(async () => (await mute(steering).getAttribute('aria-pressed')) === 'false');
      if (shows === 'outage') {
        for (const page of pages) await told.visible(alert(page, notice));
        for (const control of [mute(steering), slider(steering), button(dialing, 'Call')]) {
          await expect(control).toBeDisabled();
        }
      } else if (shows === 'failures') {
        await told.visible(alert(dialing, NO_CALL).or(button(dialing, 'Hang up')).first());
        await told.visible(text(searching, 'Contacts are unavailable'));
      } else if (shows === 'pending') {
        await expect(button(dialing, 'Call')).toHaveAttribute('aria-busy', 'true');
        const busy = searching.getByRole('search').locator('[aria-busy=true]');
        await told.visible(busy.or(text(searching, 'Contacts are unavailable')));
        await expect(alert(dialing, NO_CALL)).toBeVisible({ timeout: 15_000 });
      } else {
        await device(site).toMatchObject({ volume: 100, connections: [{ state: 'CONNECTED' }] });
      }
      await fingers.lift();
      if (shows === 'failures') await polls(site, 1);
      await soon(() => now() - lastTouchAt).toBeGreaterThan(holdsMs);

      const endedAt = now();
      await end?.();
      const recovered = within5s();
      await recovered.visible(text(steering, 'Mic on'));
      await recovered.until(() => inspect().cameras[0].moving === null);
      await recovered.until(
        async () => Number(await slider(steering).inputValue()) === inspect().volume,
      );
      await recovered.visible(button(searching, 'Kenji Sato'));
      await expect(steering.getByText(/Offline/)).toBeHidden();
      if (inspect().connections.length > 0) await expect(button(dialing, 'Hang up')).toBeVisible();
      else await expect(address(dialing)).toHaveValue('lisbon@example.com');

      await polls(site, 1);
      const commands = site
        .writes(/^\/rest\/(audio|conferences|cameras)/)
        .filter(({ body, status }) => body?.action !== 'moveStop' && status !== 403);
      expect(commands.filter(({ at }) => at > endedAt)).toEqual([]);
      expect(commands.filter(({ path }) => path === '/rest/conferences').length).toBeLessThan(2);
      expect(inspect().sessions).toBe(1);
    },
  );
}
