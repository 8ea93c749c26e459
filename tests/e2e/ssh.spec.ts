import { button, expect, go, openPanel, test } from './fixtures.ts';

test.use({ siteOptions: { simulator: { sshPort: 0 } } });

const device = (site) => expect.poll(() => site.simulator.inspect());
const choose = (page, group, name) =>
  page.getByRole('radiogroup', { name: group }).getByRole('radio', { name, exact: true });

test('chooses the camera, its framing and self view, and shows true tracking', async ({
  panel,
  site,
}) => {
  await go(panel, 'Camera');
  await expect(choose(panel, 'Tracking', 'Off')).toBeChecked();
  await panel.getByRole('radio', { name: 'Presenter' }).tap();
  await button(panel, 'Use this camera').tap();
  await expect(button(panel, 'Use this camera')).toBeHidden();
  await button(panel, 'Framing and self view').tap();
  await choose(panel, 'Framing', 'Speaker').tap();
  await choose(panel, 'Self view', 'Off').tap();
  await expect(choose(panel, 'Self view', 'Off')).toBeChecked();
  await device(site).toMatchObject({ selectedCamera: 2, framing: 'speaker', selfView: 'off' });
});

test('shares the only input at a tap, and asks which of several', async ({ panel, site }) => {
  await button(panel, 'Start sharing').tap();
  await device(site).toMatchObject({ content: 'HDMI', selectedContent: 3 });
  site.simulator.world.connectCamera(5, true);
  await button(panel, 'Source').tap();
  await button(panel, 'Input 5').tap();
  await device(site).toMatchObject({ selectedContent: 5 });
  await button(panel, 'Stop sharing').tap();
  await expect(button(panel, 'Start sharing')).toBeVisible();
  await device(site).toMatchObject({ content: null });
});

test('the header says do not disturb while it is on', async ({ panel, site }) => {
  const header = panel.getByRole('banner');
  await button(panel, 'Do not disturb').tap();
  await expect(header.getByText('Do not disturb', { exact: true })).toBeVisible();
  await expect(header.getByText('Ready')).toBeHidden();
  await device(site).toMatchObject({ autoAnswer: 'donotdisturb' });
  await button(panel, 'Do not disturb').tap();
  await expect(header.getByText('Ready')).toBeVisible();
});

test('the header is not Ready when SSH drops with do not disturb on', async ({ panel, site }) => {
  const header = panel.getByRole('banner');
  await button(panel, 'Do not disturb').tap();
  await expect(header.getByText('Do not disturb', { exact: true })).toBeVisible();
  await site.simulator.ssh.setEnabled(false);
  await expect(header.getByText('May reject calls')).toBeVisible();
});

test('a touch wakes the room, and presses nothing under it', async ({ panel, site }) => {
  const mute = await button(panel, 'Mute microphone').boundingBox();
  await button(panel, 'Sleep').tap();
  await expect(panel.getByText('Touch to wake the room')).toBeVisible();
  await panel.touchscreen.tap(mute.x + 20, mute.y + 20);
  await expect(panel.getByRole('dialog')).toBeHidden();
  await device(site).toMatchObject({ asleep: false, muted: false });
});

test('a room that does not wake gives the panel back, and says so', async ({ panel, site }) => {
  site.simulator.ssh.addFault({ command: /^wake/, kind: 'reply', lines: ['error: no'] });
  site.simulator.world.remote({ asleep: true });
  await panel.getByText('Touch to wake the room').tap();
  await expect(panel.getByText('The room did not wake up.')).toBeVisible();
  await button(panel, 'Mute microphone').tap();
  await device(site).toMatchObject({ muted: true });
});

test('without the link the controls go, the others stay put, and Settings says why', async ({
  page,
  site,
}) => {
  await openPanel(page, site, site.adminKey);
  await expect(button(page, 'Start sharing')).toBeVisible();
  const places = () =>
    Promise.all(
      [/^Join Design/, 'Use my laptop', /^Preset 1/].map((name) =>
        button(page, name).boundingBox(),
      ),
    );
  const before = await places();
  await site.simulator.ssh.setEnabled(false);
  for (const name of ['Start sharing', 'Sleep', 'Do not disturb']) {
    await expect(button(page, name)).toBeHidden();
  }
  expect(await places()).toEqual(before);
  await go(page, 'Settings');
  await expect(page.getByText('Turn on “Legacy API over SSH” there')).toBeVisible();
});

test('a guest gets none of it', async ({ page, site }) => {
  await expect.poll(async () => (await site.state()).ssh.status).toBe('online');
  await openPanel(page, site, (await site.gateway.keys.invite('main')).key);
  await expect(page.getByRole('group', { name: 'Camera joystick' })).toBeVisible();
  await expect(button(page, /Sleep|disturb|Framing|Use this|sharing/)).toHaveCount(0);
});
