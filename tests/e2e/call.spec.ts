import { pointOn } from '../support/fingers.ts';
import { address, alert, dial, dialog, joystick, text } from './controls.ts';
import { addresses, bodies, device, moves, polls, reads, soon } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

test('several are called at once, added, answered and dropped', async ({ panel, site }) => {
  const { world } = site.simulator;
  await go(panel, 'Dial');
  await address(panel).fill('a@example.com');
  await button(panel, 'Add another').tap();
  await address(panel).fill('b@example.com');
  await button(panel, 'Call').tap();
  await addresses(site).toEqual(['a@example.com', 'b@example.com']);
  expect(bodies(site, '/rest/conferences/blast')).toHaveLength(1);

  await button(panel, 'Add someone').tap();
  await address(panel).fill('c@example.com');
  await button(panel, 'Call').tap();
  await expect(panel.getByRole('heading', { name: '3 participants' })).toBeVisible();

  world.ring({ name: 'Tokyo studio', address: 'd@example.com' });
  await expect(dialog(panel)).toContainText('Answering adds them to your call');
  await button(panel, 'Answer').tap();
  world.farEnd({ muted: true });
  const participants = panel.getByRole('list', { name: 'Participants' }).getByRole('listitem');
  await expect(participants.filter({ hasText: 'Their mic is off' })).toHaveCount(4);

  await button(panel, 'Drop b@example.com').tap();
  await addresses(site).toEqual(['a@example.com', 'c@example.com', 'd@example.com']);
  await button(panel, 'Hang up').tap();
  await addresses(site).toEqual([]);
  await expect(panel.getByRole('alert')).toBeHidden();
});

test('a call shows its lobby, hold, encryption, quality and a missing microphone', async ({
  panel,
  site,
}) => {
  const { world } = site.simulator;
  await dial(panel, 'lobby@example.com');
  for (const fact of ['Waiting in the lobby', 'Encrypted', 'Good']) {
    await expect(text(panel, fact)).toBeVisible();
  }
  const packetLoss = { videoRx: 12 };
  world.farEnd({ inLobby: false, held: true, encrypted: false, videoHidden: true, packetLoss });
  world.setMicrophones(0);
  for (const fact of [
    'On hold',
    'Not encrypted',
    'Their video is off',
    'Their video is breaking up',
  ]) {
    await expect(text(panel, fact)).toBeVisible();
  }
  await expect(text(panel, 'Waiting in the lobby')).toBeHidden();
  await expect(alert(panel, 'No microphone is connected')).toBeVisible();

  let fetched = 0;
  panel.on('request', (sent) => (fetched += Number(sent.url().includes('mediastats'))));
  await button(panel, 'Call quality').tap();
  await expect(dialog(panel).getByRole('row', { name: /^Their video/ })).toContainText('%');
  await expect(dialog(panel).locator('polyline')).toHaveCount(12);
  await soon(() => fetched).toBeGreaterThan(1);
  await button(panel, 'Close').tap();
  await polls(site, 1);
  const whileOpen = fetched;
  await polls(site, 12);
  expect(fetched).toBe(whileOpen);

  world.farEndHangsUp();
  await expect(panel.getByRole('alert')).toBeHidden();
});

test('the far camera is steered under the same lease, and a hold never passes to the near one', async ({
  panel,
  site,
  fingers,
}) => {
  const far = () => soon(() => site.simulator.inspect().farCameras[0].moving);
  await dial(panel, 'lisbon@example.com');
  await button(panel, 'Their camera').tap();
  await soon(() => reads(site, /snapshot\/far/)).toBeGreaterThan(0);
  const up = await pointOn(joystick(panel), 0, -0.7);
  await fingers.down(up);
  await far().toBe('MOVE_UP');
  await fingers.up();
  await far().toBeNull();

  await fingers.down(up);
  await far().toBe('MOVE_UP');
  site.simulator.world.farEndHangsUp();
  await expect(button(panel, 'Hang up')).toBeHidden();
  await fingers.move({ ...up, x: up.x + 5 });
  await polls(site, 4);
  await device(site).toHaveProperty('cameras.0.tilt', 0);
  expect(moves(site)).toEqual([]);
});
