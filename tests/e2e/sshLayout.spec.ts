import { LANGUAGES } from '../../src/room/options.ts';
import { axeFaults, WCAG } from '../support/axe.ts';
import { geometryCheck } from '../support/geometry.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

test.use({ siteOptions: { simulator: { sshPort: 0 } } });

/** Every state that the link adds. The stops `home` and `camera` also check the main controls. */
async function* sshTour(page, site, t, ssh) {
  const { world } = site.simulator;
  const tap = (name) => button(page, name).last().tap();
  const see = (text) => expect(page.getByText(text, { exact: true }).first()).toBeVisible();

  world.connectCamera(5, true);
  await see(ssh.sharing.start);
  await expect(button(page, t.calendar.joinNamed('Design review'))).toBeVisible();
  yield 'home';
  await tap(ssh.sharing.start);
  await see('Input 5');
  yield 'sources';
  await tap('Input 5');
  await see(ssh.sharing.stop);
  await tap(ssh.doNotDisturb.name);
  await see(ssh.doNotDisturb.name);
  await expect(page.getByText(ssh.doNotDisturb.on)).toBeHidden();
  yield 'home';
  await tap(t.scenes.add);
  await see(ssh.scenes.keep);
  yield 'new-scene';
  await tap(t.common.close);

  await go(page, t.screens.camera);
  await see(ssh.camera.options);
  yield 'camera';
  await page.getByRole('radio', { name: 'Presenter' }).tap();
  await see(ssh.camera.use);
  yield 'camera';
  await tap(ssh.camera.options);
  await see(ssh.selfView.hint);
  yield 'framing';
  await tap(t.common.close);

  await go(page, t.screens.home);
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  await see(t.quality.good);
  await expect(button(page, t.common.dismiss)).toBeVisible();
  yield 'call-with-reminder';
  await tap(t.common.dismiss);
  yield 'call';
  world.farEndHangsUp();
  // The longest status, beside the label of do not disturb.
  world.setProvider('teams');
  await see(t.status.teams);
  yield 'teams';
  world.setProvider('poly');
  await tap(ssh.sleep.action);
  await see(ssh.sleep.asleep);
  yield 'idle';
}

for (const language of LANGUAGES) {
  test(
    `the SSH link's controls fit every size, and pass axe (${language})`,
    { tag: '@thorough' },
    async ({ page, site }) => {
      test.setTimeout(300_000);
      const { presenter: t } = await import(`../../src/panel/text/${language}/presenter.ts`);
      const { ssh } = await import(`../../src/panel/text/${language}/ssh.ts`);
      await site.ask('PUT', '/presets/0/name', { name: 'Wide' });
      await site.ask('PUT', '/presets/1/name', { name: 'Table' });
      await site.ask('PUT', '/options', { language }, site.adminKey);
      await openPanel(page, site);

      const check = geometryCheck(page, t);
      const found: string[] = [];
      for await (const stop of sshTour(page, site, t, ssh)) {
        found.push(...(await check(stop)));
        if (language === 'en') found.push(...(await axeFaults(page, WCAG)));
      }
      expect(found).toEqual([]);
    },
  );
}
