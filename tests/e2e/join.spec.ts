import { address, alert, dial, radio, tapKeys, text } from './controls.ts';
import { addresses, bodies, device, meeting, reads, setOptions } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const suggestions = (page) => page.getByRole('group', { name: 'Suggestions' }).getByRole('button');

test('a pasted invitation shows its address before the call, and a plain link is never dialled', async ({
  panel,
  site,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await go(panel, 'Dial');
  await address(panel).fill('https://teams.microsoft.com/l/meetup-join/abc');
  await expect(alert(panel, 'no address for video systems')).toBeVisible();
  await expect(button(panel, 'Call')).toBeDisabled();
  await panel.keyboard.press('Enter');

  const invitation = `${'Agenda item\n'.repeat(80)}https://example.zoom.us/j/81234567890?pwd=x\nPasscode: 004217\nada@example.com`;
  await panel.evaluate((words) => navigator.clipboard.writeText(words), invitation);
  await address(panel).fill('');
  await panel.keyboard.press('ControlOrMeta+v');
  await expect(text(panel, 'Dials 81234567890.004217@zoomcrc.com')).toBeVisible();
  await button(panel, 'Call').tap();
  await addresses(site).toEqual(['81234567890.004217@zoomcrc.com']);
  expect(site.writes(/conferences|directory/)).toHaveLength(1);
});

test('Join by ID dials the service, and keeps the passcode out of sight', async ({
  panel,
  site,
}) => {
  await button(panel, 'Join by ID').tap();
  await expect(radio(panel, 'Zoom')).toBeChecked();
  await expect(button(panel, 'Join meeting')).toBeDisabled();
  await panel.keyboard.type('812 3456 ');
  await tapKeys(panel, 'Keypad', '7890');
  await field(panel, 'Passcode').tap();
  await tapKeys(panel, 'Keypad', '004217');
  await button(panel, 'Join meeting').tap();
  await addresses(site).toEqual(['81234567890.004217@zoomcrc.com']);

  await expect(panel.getByRole('heading', { name: '81234567890@zoomcrc.com' })).toBeVisible();
  await expect(panel.getByRole('timer')).toBeVisible();
  site.simulator.world.farEndHangsUp();
  await button(panel, 'Join by ID').tap();
  await expect(field(panel, 'Passcode')).toHaveValue('');
  await go(panel, 'Contacts');
  await radio(panel, 'Recent').tap();
  await expect(text(panel, '81234567890@zoomcrc.com')).toBeVisible();
  expect(await panel.content()).not.toContain('004217');
  expect(site.logs.join()).not.toContain('004217');
});

test('the room sets the services, the choice is remembered, and a failure names the connector', async ({
  panel,
  site,
}) => {
  const joinServices = [
    { name: 'Bridge', address: '{id}@example.com' },
    { name: 'Partner', address: '{id}**{passcode}@reject.example.com' },
  ];
  await setOptions(site, { joinServices });
  await button(panel, 'Join by ID').tap();
  await radio(panel, 'Partner').tap();
  await field(panel, 'Meeting ID').fill('71 00');
  await button(panel, 'Join meeting').tap();
  await expect(alert(panel, 'room connector')).toContainText('7100@reject.example.com');
  await expect(field(panel, 'Meeting ID')).toHaveValue('71 00');

  await panel.reload();
  await button(panel, 'Join by ID').tap();
  await expect(radio(panel, 'Partner')).toBeChecked();
  await expect(field(panel, 'Meeting ID')).toHaveValue('');
});

test('tones after a number are sent once it connects, and a wait asks first', async ({
  panel,
  site,
}) => {
  await dial(panel, '+1 (202) 555-0142,4217#;99');
  await expect(panel.getByRole('timer')).toBeVisible();
  await button(panel, 'Send 99').waitFor();
  await device(site).toMatchObject({ tones: '4217#' });
  await button(panel, 'Send 99').tap();
  await device(site).toMatchObject({ tones: '4217#99' });
  expect(bodies(site, '/rest/conferences')).toMatchObject([{ address: '+12025550142' }]);
  expect(site.logs.join()).not.toContain('4217#');
});

test('suggestions come from three lists, move no key, and call with one tap', async ({
  panel,
  site,
}) => {
  await go(panel, 'Dial');
  const keypad = panel.getByRole('group', { name: 'Keypad' });
  const place = await keypad.boundingBox();
  await address(panel).fill('555 010');
  await expect(suggestions(panel)).toHaveText(['+15550100199']);
  expect(await keypad.boundingBox()).toEqual(place);
  await address(panel).fill('lisb');
  await expect(suggestions(panel)).toHaveText(['Lisbon office']);

  await setOptions(site, { recentCalls: false });
  await address(panel).fill('555 010');
  await expect(suggestions(panel)).toHaveCount(0);
  await address(panel).fill('');
  const before = reads(site, /calllog/);
  await address(panel).fill('Kenji S');
  await button(panel, 'Call Kenji Sato').tap();
  await expect(panel.getByRole('heading', { name: 'Kenji Sato' })).toBeVisible();
  expect(reads(site, /calllog/)).toBe(before);
});

test('a meeting that only its link can join takes one tap, and a failure names the connector', async ({
  panel,
  site,
}) => {
  const body = '<a href="https://example.zoom.us/j/81234567890">Join</a><p>Kenncode: 004217</p>';
  site.simulator.world.setMeetings([
    meeting(site, 'Briefing', 2, 30, { canDial: false, body }),
    meeting(site, 'Partner', 4, 30, { canDial: false, body: 'SIP: 7100@reject.example.com' }),
  ]);
  await button(panel, 'Join Partner').tap();
  await expect(alert(panel, 'room connector')).toContainText('Partner');
  await expect(async () => {
    await button(panel, 'Join Briefing').tap({ timeout: 500 });
    await expect(button(panel, 'Hang up')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await addresses(site).toEqual(['81234567890.004217@zoomcrc.com']);
  await expect(panel.getByRole('timer')).toBeVisible();
  expect(await panel.content()).not.toContain('004217');
});
