import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { workbook } from '../contacts/workbook.ts';
import { ADMIN_PIN, type Site } from '../support/site.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

const dialog = (page: Page) => page.getByRole('dialog').last();
const inDialog = (page: Page, name: string) =>
  dialog(page).getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const entry = (site: Site, name: string) =>
  site.simulator.inspect().localEntries.find(({ displayName }) => displayName === name);

async function open(page: Page, site: Site, section: string, view?: string) {
  await openPanel(page, site, site.adminKey);
  await go(page, 'Settings');
  await button(page, section).tap();
  if (view) await page.getByRole('radio', { name: view }).tap();
}

async function unlock(page: Page, pin: string) {
  await field(page, 'Admin PIN').fill(pin);
  await button(page, 'Unlock').tap();
}

async function saved(page: Page, name: string) {
  const download = page.waitForEvent('download');
  await button(page, name).tap();
  const bytes = await readFile(await (await download).path());
  await button(page, 'Done').tap();
  return bytes;
}

async function pick(page: Page, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, name).tap();
  await (await chooser).setFiles({ name: 'upload', mimeType: 'text/plain', buffer });
}

test.use({ siteOptions: { simulator: { rebootMs: 4000 } } });

test('the PIN opens Settings, whose code loads only then, and Lock closes them', async ({
  panel,
  site,
}) => {
  const scripts: string[] = [];
  panel.on('request', (request) => scripts.push(request.url()));
  await go(panel, 'Settings');
  await unlock(panel, '1');
  await expect(panel.getByText('That PIN is wrong.')).toBeVisible();
  expect(scripts.join()).not.toContain('Sections');

  await unlock(panel, ADMIN_PIN);
  await button(panel, 'Lock').tap();
  expect(scripts.join()).toContain('Sections');
  await expect(field(panel, 'Admin PIN')).toBeVisible();
  expect((await site.ask('GET', '/panels')).status).toBe(403);
});

test('Settings lock five minutes after the last touch, whatever they read meanwhile', async ({
  page,
  site,
}) => {
  await page.clock.install();
  await openPanel(page, site);
  await go(page, 'Settings');
  await unlock(page, ADMIN_PIN);
  await button(page, 'Sound check').tap();
  const elevated = async () => (await site.state()).access.elevated;
  await page.clock.fastForward('04:30');
  expect(await elevated()).toBe(true);
  await page.clock.fastForward('00:31');
  await expect.poll(elevated).toBe(false);
});

test.describe(() => {
  test.use({ siteOptions: { gateway: { adminPin: undefined } } });
  test('without a PIN, Settings say how to get in', async ({ panel }) => {
    await go(panel, 'Settings');
    await expect(panel.getByText('roomdeck pair --admin')).toBeVisible();
    await expect(field(panel, 'Admin PIN')).toBeHidden();
  });
});

test('health names what is wrong, and a missing route costs one row', async ({ page, site }) => {
  site.simulator.world.setMicrophones(0);
  site.simulator.faults.add({ path: '/rest/system/h323gatekeepers', kind: 'status', status: 404 });
  await open(page, site, 'Health');
  await expect(page.getByRole('alert')).toHaveText('Needs attention: Microphones');
  await expect(page.getByText('Not offered')).toHaveCount(1);
  await expect(page.getByText('4.6.2')).toBeVisible();
  await expect(page.getByText('192.0.2.20')).toBeVisible();
});

test('a test tone shows on the meters and stops by itself', async ({ page, site }) => {
  await open(page, site, 'Sound check');
  await button(page, 'Left').tap();
  await expect.poll(() => site.simulator.inspect().testTone).toBe('SPEAKER_LEFT');
  await expect(page.getByRole('meter', { name: 'Line out' })).toHaveAttribute(
    'aria-valuetext',
    '0 dB',
  );
  await button(page, 'Start fence').tap();
  await expect.poll(() => site.simulator.inspect().acousticFence).toBe(true);
  await expect.poll(() => site.simulator.inspect().testTone).toBe(null);
  await expect(button(page, 'Right')).toBeEnabled();
});

test('the device pings and traces a host, and hands over its logs', async ({ page, site }) => {
  await open(page, site, 'Network');
  await button(page, 'Ping').tap();
  await field(page, 'Host name or IP address').fill('https://example.com');
  await button(page, 'Start').tap();
  await expect(page.getByRole('alert')).toContainText('host name or IP address alone');
  await field(page, 'Host name or IP address').fill('example.co');
  await button(page, 'm').tap();
  await button(page, 'Start').tap();
  await expect(page.getByText('Answers in 12 ms')).toBeVisible();
  expect(site.writes(/ping/).map(({ body }) => body)).toEqual([{ destination: 'example.com' }]);

  await button(page, 'Traceroute').tap();
  await button(page, 'Start').tap();
  await expect(page.getByText('3. example.com')).toBeVisible();
  expect(String(await saved(page, 'Download logs'))).toContain('logs/messages');
});

test('clock, controller, modes and calendar discovery reach the device', async ({ page, site }) => {
  await open(page, site, 'Device');
  await button(page, 'Change: Date and time').tap();
  await page.getByLabel('Date (').fill('2031-02-30');
  await button(page, 'Save').tap();
  await expect(page.getByRole('alert')).toContainText('Enter a date');
  await page.getByLabel('Date (').fill('2031-02-28');
  await page.getByLabel('Time (').fill('9:05');
  await field(page, 'Difference from UTC').fill('-03:30');
  await button(page, 'Save').tap();
  await expect
    .poll(() => site.writes('/rest/system/time')[0]?.body)
    .toEqual({ time: Date.UTC(2031, 1, 28, 12, 35), tzOffset: -210 });

  await button(page, 'Change: Touch controller').tap();
  await field(page, 'MAC address').fill('00:00:5e:00:53:af');
  await button(page, 'Save').tap();
  for (const name of ['Digital signage', 'Environment app']) {
    await page.getByRole('switch', { name }).tap();
    await expect(page.getByRole('switch', { name })).toBeChecked();
  }
  expect(site.simulator.inspect()).toMatchObject({
    controllerMac: '00:00:5e:00:53:af',
    signage: true,
    environmentApp: true,
  });

  await button(page, 'Find server').tap();
  await field(page, 'Email').fill('room@example.com');
  await field(page, 'User name').fill('room');
  await inDialog(page, 'Find server').tap();
  await expect(page.getByText('https://mail.example.com/')).toBeVisible();
});

test('a restart warns of the call, and shows progress until it is over', async ({ page, site }) => {
  await site.ask('POST', '/rest/conferences', {
    address: 'lisbon@example.com',
    dialType: 'SIP',
    rate: 0,
  });
  await open(page, site, 'Device');
  await button(page, 'Restart').tap();
  await expect(dialog(page)).toContainText('The room is in a call');
  await inDialog(page, 'Restart').tap();
  await expect(dialog(page)).toContainText('is restarting');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(dialog(page)).toContainText('is back');
  expect(site.simulator.inspect()).toMatchObject({ reboots: 1, online: true });
});

test('a reset needs its word, and keeps what was chosen', async ({ page, site }) => {
  await open(page, site, 'Device');
  await button(page, 'Reset settings').tap();
  await page.getByRole('switch', { name: 'Keep logs' }).tap();
  await expect(button(page, 'Reset')).toBeDisabled();
  await field(page, 'Type RESET to confirm').fill('reset');
  await button(page, 'Reset').tap();
  const kept = { keepCertificates: true, keepCdr: true, keepDirectory: true, keepLogs: false };
  await expect
    .poll(() => site.writes(/resetsettings/).map(({ body }) => body))
    .toEqual([{ action: 'resetsettings', ...kept }]);
});

test('a contact is made, edited without losing a field, and deleted', async ({ page, site }) => {
  const addressList = [
    { type: 'IP_ADDRESS', number: '192.0.2.7', extension: '007', rate: '512' },
    { type: 'ISDN', number: '0301', extension: '', rate: '128' },
  ];
  const ada = {
    ...{ type: 'SINGLE', displayName: 'Ada', firstName: 'Ada', lastName: 'King', favorite: true },
    ...{ fullName: 'Dr Ada King', email: 'ada@example.com', imageLocation: '/ada.png' },
    ...{ homePhone: '01', workPhone: '02', mobilePhone: '03' },
    devices: [{ name: 'Lab', addressList }],
  };
  await site.ask('POST', '/rest/directory/local/entries', ada, site.adminKey);
  const before = entry(site, 'Ada');
  expect(before).toMatchObject(ada);
  await open(page, site, 'Directory');
  await button(page, 'Ada').tap();
  await field(page, 'Name').fill('Ada K');
  await button(page, 'Save').tap();
  await expect.poll(() => entry(site, 'Ada K')).toEqual({ ...before, displayName: 'Ada K' });

  await button(page, 'New contact').tap();
  await field(page, 'Name').fill('Abe');
  await field(page, 'Type of address 1').selectOption({ label: 'Phone' });
  await field(page, 'Address 1').fill('+15550100111');
  await button(page, 'Save').tap();
  await button(page, 'Abe').tap();
  expect(entry(site, 'Abe')?.devices[0]?.addressList).toMatchObject([
    { type: 'TELEPHONE', number: '+15550100111' },
  ]);
  await button(page, 'Delete').tap();
  await inDialog(page, 'Delete').tap();
  await expect(button(page, 'Abe')).toBeHidden();
  expect(entry(site, 'Abe')).toBeUndefined();
});

test('groups gain and lose members, and favourites change places', async ({ page, site }) => {
  await open(page, site, 'Directory');
  await button(page, 'New group').tap();
  await field(page, 'Name').fill('Auditors');
  await button(page, 'Save').tap();
  await button(page, /^Auditors/).tap();
  await button(page, 'Add member').tap();
  await inDialog(page, 'Help desk').tap();
  await expect.poll(() => entry(site, 'Auditors')?.members).toEqual(['4']);
  await button(page, 'Remove Help desk').tap();
  await expect.poll(() => entry(site, 'Auditors')?.members).toEqual([]);
  await button(page, 'Close').tap();

  await page.getByRole('radio', { name: 'Favourites' }).tap();
  await button(page, 'Move Tokyo studio up').tap();
  await expect(button(page, 'Move Tokyo studio up')).toBeDisabled();
  expect(site.simulator.inspect().favorites).toEqual(['2', '1', '5', '4']);
});

test('the device’s XML comes out and goes back in', async ({ page, site }) => {
  await open(page, site, 'Directory', 'Files');
  const xml = await saved(page, 'Export XML');
  const direct = await site.ask('GET', '/rest/directory/export', undefined, site.adminKey);
  expect(xml).toEqual(Buffer.from(await direct.arrayBuffer()));
  await site.ask('DELETE', '/rest/directory/local/entries/4', undefined, site.adminKey);
  await pick(page, 'Import XML', xml);
  await button(page, 'Import').tap();
  await expect(dialog(page)).toContainText('has imported');
  expect(entry(site, 'Help desk')).toBeDefined();
});

test('a CSV import previews, outlasts a lost reply, and adds nobody twice', async ({
  page,
  site,
}) => {
  await open(page, site, 'Directory', 'Files');
  await pick(page, 'Import CSV, Excel or vCard', Buffer.from('one,two\n1,2'));
  await expect(dialog(page)).toContainText('No header row');
  await button(page, 'Done').tap();

  const csv = 'Name;Phone\r\nJürgen;030123\r\nBig;4.93E+11\r\nZoe;+15550100122\r\n';
  await pick(page, 'Import CSV, Excel or vCard', Buffer.from(csv, 'latin1'));
  await expect(dialog(page)).toContainText('Windows-1252');
  await expect(dialog(page).getByRole('listitem')).toContainText(/Line 3.*4\.93E\+11/);
  const path = '/rest/directory/local/entries';
  expect(site.writes(path)).toEqual([]);

  // The device adds the first contact, but its reply never arrives.
  await page.route(`**${path}`, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, 'Import').tap();
  await expect(dialog(page)).toContainText('The connection was lost');
  await expect(dialog(page)).toContainText('now in the directory: 2');
  expect(site.writes(path).map(({ body }) => body)).toMatchObject([
    { displayName: 'Jürgen' },
    { displayName: 'Zoe' },
  ]);
  await button(page, 'Done').tap();
  expect(String(await saved(page, 'Export CSV'))).toMatch(/Jürgen.*030123/);
});

test('a column that the preview could not place is corrected, and a workbook imports', async ({
  page,
  site,
}) => {
  await open(page, site, 'Directory', 'Files');
  const rows = [
    ['Wer', 'Mail', 'Telefon'],
    ['Ida', 'ida@example.com', [405550110, '0000000000']],
  ];
  await pick(page, 'Import CSV, Excel or vCard', workbook({ People: rows }));
  await expect(dialog(page)).toContainText('No column is read as the name');
  const column = (title) => page.getByRole('combobox', { name: `Read column “${title}” as` });
  await expect(column('Mail').locator(':checked')).toHaveText('Email');
  await column('Wer').selectOption({ label: 'Name' });
  await expect(dialog(page)).toContainText('Contacts to import: 1');
  await column('Mail').selectOption({ label: 'SIP' });
  await expect(column('Mail').locator(':checked')).toHaveText('SIP');
  await button(page, 'Import').tap();
  await expect(dialog(page)).toContainText('Added: 1');
  expect(entry(site, 'Ida').devices.flatMap(({ addressList }) => addressList)).toMatchObject([
    { type: 'SIP', number: 'ida@example.com' },
    { type: 'TELEPHONE', number: '0405550110' },
  ]);
});

test('Import and Save stay in view on a 7-inch panel', async ({ page, site }) => {
  await page.setViewportSize({ width: 800, height: 480 });
  await open(page, site, 'Directory');
  await button(page, 'Amara Okafor').tap();
  await expect(button(page, 'Save')).toBeInViewport({ ratio: 1 });
  await inDialog(page, 'Close').tap();

  await page.getByRole('radio', { name: 'Files' }).tap();
  const csv = `name,sip,h323,phone,email,notes\n${'Ann,1,2,3,a@example.com,x\nBad\n'.repeat(9)}`;
  await pick(page, 'Import CSV, Excel or vCard', Buffer.from(csv));
  await expect(button(page, 'Import')).toBeInViewport({ ratio: 1 });
});

test('an import that a gateway’s restart cuts short says so', async ({ panel, site }) => {
  await go(panel, 'Settings');
  await unlock(panel, ADMIN_PIN);
  await button(panel, 'Directory').tap();
  await panel.getByRole('radio', { name: 'Files' }).tap();
  await pick(panel, 'Import CSV, Excel or vCard', Buffer.from('name,phone\nZoe,0301'));
  await panel.route('**/local/entries', (route) => route.abort());
  await button(panel, 'Import').tap();
  await expect(dialog(panel)).toContainText('The connection was lost');
  await site.gateway.close();
  await site.reopen();
  await expect(field(panel, 'Admin PIN')).toBeVisible();
  await expect(panel.getByText('The import stopped before its end')).toBeVisible();
});

test('a paired panel works, and a revoked one stops at once', async ({ page, site }) => {
  await open(page, site, 'Panels');
  await button(page, 'Pair a panel').tap();
  await field(page, 'Name').fill('By the door');
  await button(page, 'Save').tap();
  const [, key] = (await page.getByText('#key=').innerText()).split('#key=');
  const status = async () => (await site.ask('GET', '/state', undefined, key)).status;
  expect(await status()).toBe(200);
  await button(page, 'Close').tap();
  await button(page, 'Revoke By the door').tap();
  await button(page, 'Revoke').tap();
  await expect(button(page, 'Revoke By the door')).toBeHidden();
  expect(await status()).toBe(401);
});

test('room options are kept, and a volume limit takes hold', async ({ page, site }) => {
  await site.state();
  await site.ask('POST', '/scenes', { name: 'Lecture', preset: 0 });
  await open(page, site, 'Room');
  await page.getByRole('radio', { name: 'Light' }).tap();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  for (const name of ['Hide all meeting titles', 'Reset the room after use']) {
    await page.getByRole('switch', { name }).tap();
    await expect(page.getByRole('switch', { name })).toBeChecked();
  }
  await field(page, 'After the last call and touch').selectOption({ label: '30 min' });
  await field(page, 'Volume limit').selectOption({ label: '20' });
  await expect.poll(() => site.simulator.inspect().volume).toBe(20);
  expect((await site.state()).options).toMatchObject({
    maskMeetings: true,
    volumeLimit: 20,
    reset: { minutes: 30 },
  });
});
