import { pointOn } from '../support/fingers.ts';
import { address, alert, dial, dialog, radio, tapKeys, text } from './controls.ts';
import { addresses, bodies, device, polls, soon } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

test('a double tap places one call, with its type and passcode; tones and hang up follow', async ({
  panel,
  site,
  fingers,
}) => {
  await go(panel, 'Dial');
  await expect(button(panel, 'Call')).toBeDisabled();
  await tapKeys(panel, 'Keypad', '71*9');
  await button(panel, 'Backspace').first().tap();
  await tapKeys(panel, 'Keyboard', '@ex');
  await panel.keyboard.type('ample.com');
  await radio(panel, 'SIP').tap();
  await panel.getByLabel('Passcode').tap();
  await tapKeys(panel, 'Keypad', '042');
  await fingers.doubleTap(await pointOn(button(panel, 'Call')));

  await expect(panel.getByRole('heading', { name: '71*@example.com' })).toBeVisible();
  await expect(panel.getByRole('timer')).toHaveText(/0:0[1-9]/);
  expect(bodies(site, /conferences|entries|calendar/)).toMatchObject([
    { address: '71*@example.com', dialType: 'SIP', password: '042' },
  ]);

  await button(panel, 'Keypad').tap();
  site.simulator.world.setLatency(200);
  await tapKeys(panel, 'Keypad', '11#');
  await panel.keyboard.type('90*');
  await button(panel, 'Close').tap();
  await device(site).toMatchObject({ tones: '11#90*' });
  site.simulator.world.setLatency(0);
  await expect(dialog(panel)).toBeHidden();

  await fingers.doubleTap(await pointOn(button(panel, 'Hang up')));
  await addresses(site).toEqual([]);
  await expect(text(panel, 'Ready')).toBeVisible();
  expect(site.writes(/conferences\/\d|volume/)).toHaveLength(1);
  await go(panel, 'Dial');
  await expect(address(panel)).toHaveValue('');
  await expect(panel.getByLabel('Passcode')).toHaveValue('');
});

test('a call that fails says why, and keeps the text', async ({ panel, site }) => {
  for (const [typed, why] of [
    ['busy@example.com', 'The line is busy'],
    ['reject@example.com', 'They declined'],
    ['unknown@example.com', 'was not found'],
  ]) {
    await dial(panel, typed);
    await expect(alert(panel, why)).toContainText(typed);
    await expect(address(panel)).toHaveValue(typed);
  }

  // Giving up is no failure.
  await dial(panel, 'noanswer@example.com');
  await expect(panel.getByRole('main').getByText('Calling…')).toBeVisible();
  await button(panel, 'Hang up').tap();
  await expect(text(panel, 'Ready')).toBeVisible();
  await polls(site, 8);
  await expect(panel.getByRole('alert')).toBeHidden();
});

test('a pasted address is tidied, and the keyboard still types after a tap elsewhere', async ({
  panel,
  site,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  site.simulator.faults.add({
    method: 'POST',
    path: '/rest/conferences',
    kind: 'status',
    status: 400,
  });
  await go(panel, 'Dial');
  for (const [pasted, dialled] of [
    [' tel:+1 (555) 010-0199\u200b\n', '+15550100199'],
    ['１９２.０.２.７##１２', '192.0.2.7##12'],
    ['SIP:Room-1@example.com', 'SIP:Room-1@example.com'],
  ]) {
    await panel.evaluate((words) => navigator.clipboard.writeText(words), pasted);
    await address(panel).fill('');
    await panel.keyboard.press('ControlOrMeta+v');
    await button(panel, 'Call').tap();
    await soon(() => bodies(site, '/rest/conferences').at(-1)).toMatchObject({ address: dialled });
    await expect(alert(panel, 'The video system refused')).toBeVisible();
  }

  await address(panel).fill('');
  await radio(panel, 'Audio').tap();
  await panel.keyboard.type('55');
  await button(panel, 'Volume up').tap();
  await panel.keyboard.type('50');
  await expect(address(panel)).toHaveValue('5550');
});

test('an incoming call covers any screen, and is declined, missed or answered', async ({
  panel,
  site,
  fingers,
}) => {
  const { world } = site.simulator;
  await go(panel, 'Dial');
  await address(panel).fill('half-typed');
  world.ring({ address: 'tokyo@example.com' });
  await expect(dialog(panel)).toHaveAccessibleName('Incoming call tokyo@example.com');
  // Keys that were meant for the field neither answer nor hide it.
  for (const key of ['Enter', 'Space', 'Escape', 'Escape', 'x']) await panel.keyboard.press(key);
  await fingers.doubleTap(await pointOn(button(panel, 'Decline')));
  await addresses(site).toEqual([]);
  await expect(dialog(panel)).toBeHidden();
  await expect(address(panel)).toHaveValue('half-typed');

  world.ring();
  await expect(dialog(panel)).toBeVisible();
  world.farEndHangsUp();
  await expect(dialog(panel)).toBeHidden();

  site.simulator.faults.add({ path: /callaction/, kind: 'status', status: 500, times: 1 });
  await address(panel).tap();
  world.ring();
  await button(panel, 'Answer').tap();
  await expect(alert(panel, 'The call was not answered')).toBeVisible();
  await button(panel, 'Answer').tap();
  await device(site).toMatchObject({ connections: [{ state: 'CONNECTED', incoming: true }] });
  await expect(panel.getByRole('timer')).toBeVisible();
  expect(bodies(site, /callaction/).map((body) => body.callActionType)).toEqual([
    'IGNORE',
    'ANSWER',
    'ANSWER',
  ]);

  world.farEndHangsUp();
  await expect(button(panel, 'Hang up')).toBeHidden();
});
