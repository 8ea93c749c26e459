import type { Page } from '@playwright/test';
import { axeFaults, WCAG } from '../support/axe.ts';
import { ADMIN_PIN } from '../support/site.ts';
import { button, expect, go, test } from './fixtures.ts';

async function check(page: Page, name: string) {
  expect.soft(await axeFaults(page, WCAG, 'main'), name).toEqual([]);
}

test(
  'axe finds nothing in Settings, in either theme',
  { tag: '@thorough' },
  async ({ panel: page, site }) => {
    test.slow();
    /** Taps a button, and checks what it brings up once that shows this text. */
    async function visit(name: string | RegExp, text: string) {
      await button(page, name).last().tap();
      await expect(page.locator('main, dialog').last()).toContainText(text);
      await check(page, String(name));
    }
    const close = () => button(page, 'Close').last().tap();

    site.simulator.world.connectCamera(2, false);
    await site.ask('POST', '/scenes', { name: 'Lecture', preset: 0 });
    await go(page, 'Settings');
    await page.getByLabel('Admin PIN').fill(ADMIN_PIN);
    await check(page, 'PIN');
    await visit('Unlock', 'Needs attention');
    await visit('Sound check', 'Line out');

    await button(page, 'Network').tap();
    await visit('Traceroute', 'Host name');
    await page.getByLabel('Host name').fill('example.com');
    await visit('Start', 'Reached');
    const release = site.simulator.faults.add({ path: '/rest/system/logs', kind: 'hang' });
    await visit('Download logs', 'Waiting for');
    await close();
    release();

    await button(page, 'Directory').tap();
    await page.getByRole('searchbox').tap();
    await expect(button(page, 'Amara Okafor')).toBeVisible();
    await check(page, 'Entries');
    await page.getByRole('searchbox').press('Enter');
    await visit('Amara Okafor', 'Edit contact');
    await close();
    await visit(/^Design team/, 'Kenji Sato');
    await visit('Add member', 'Help desk');
    await close();
    await page.getByRole('radio', { name: 'Favourites' }).tap();
    await visit('Move Tokyo studio up', 'Help desk');
    await page.getByRole('radio', { name: 'Files' }).tap();
    await check(page, 'Files');
    const buffer = Buffer.from('name,phone,notes\nJürgen,0301,x\nBig,4.93E+11\nZoe,0302', 'latin1');
    const file = { name: 'contacts.csv', mimeType: 'text/csv', buffer };
    await page.locator('[type=file]').first().setInputFiles(file);
    await expect(button(page, 'Import')).toBeVisible();
    await check(page, 'Preview');
    await visit('Import', 'finished');
    await close();

    await visit('Panels', 'This one');
    await visit('Pair a panel', 'Name it after');
    await page.getByLabel('Name', { exact: true }).fill('By the door');
    await visit('Save', 'The code works once');
    await close();

    await button(page, 'Room').tap();
    await check(page, 'Room');

    await visit('Device', 'Shows the controls');
    for (const name of ['Change: Date and time', 'Change: Touch controller', 'Find server']) {
      await button(page, name).tap();
      await check(page, name);
      await close();
    }
    await visit('Reset settings', 'Keep logs');
    await close();
    await visit('Restart', 'Restart the video system?');
    await visit('Restart', '0:0');
  },
);
