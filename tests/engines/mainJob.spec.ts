import { addresses, device, held, moving } from '../e2e/device.ts';
import { test } from '../e2e/fixtures.ts';
import { presenterAt } from './presenter.ts';
import { firefox, webkit } from './webdriver.ts';

const steps = [];
test.afterEach(async () => {
  for (const step of steps.splice(0).reverse()) await step();
});

for (const [engine, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  test(`a presenter does the main job in ${engine}`, async ({ site, network }) => {
    const { world } = site.simulator;
    // Drawing them blocks the process that the gateway shares, and a lease could lapse meanwhile.
    world.setSnapshots(false);
    const browser = await launch((step) => steps.push(step));
    console.log(`${engine} ${browser.version}, with ${browser.pointerType} input`);
    const { tap, hold, release, sees } = presenterAt(browser);

    await test.step('pairs by code', async () => {
      const { code } = await site.gateway.keys.pair('main');
      await browser.open(`${network.url}rooms/main/`);
      await tap(...code);
      await sees().toContain('Boardroom');
    });

    await test.step('recalls a preset, steers and stops', async () => {
      await tap('Camera', 'Preset 3');
      await device(site).toHaveProperty('cameras.0.pan', 32_000);
      await hold('Camera joystick', -0.7);
      await held(site, 'MOVE_LEFT');
      await release();
      await moving(site).toBeNull();
      // The panel sent that stop, and the lease did not just run out.
      test.expect(site.logs.join()).not.toContain('fell silent');
    });

    await test.step('sets volume and mute', async () => {
      await tap('Volume up', 'Mute microphone');
      await device(site).toMatchObject({ volume: 45, muted: true });
      await sees().toContain('Muted');
      world.remote({ muted: false });
      await sees().toContain('Mic on');
    });

    await test.step('dials and hangs up', async () => {
      await tap('Dial', ...'7002', 'Call');
      await addresses(site).toEqual(['7002']);
      await tap('Hang up');
      await addresses(site).toEqual([]);
    });

    await test.step('answers and hangs up', async () => {
      world.ring();
      await tap('Answer');
      await device(site).toMatchObject({ connections: [{ incoming: true, state: 'CONNECTED' }] });
      await tap('Hang up');
      await addresses(site).toEqual([]);
    });

    await test.step('loses the link during a move, and finds it again', async () => {
      await tap('Mute microphone', 'Camera');
      await sees().toContain('Muted');
      await hold('Camera joystick', 0.7);
      await held(site, 'MOVE_RIGHT');
      network.freeze();
      await moving(site).toBeNull();
      await sees().toContain('cannot reach the gateway');
      await sees().not.toContain('Muted');
      await release();
      world.remote({ muted: false });
      network.thaw();
      await sees().toContain('Mic on');
      await moving(site).toBeNull();
    });
  });
}
