import { pointOn } from '../support/fingers.ts';
import { alert, dialog, radio, search, tapKeys, text } from './controls.ts';
import { addresses, bodies, device, polls, setOptions, soon } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

const rows = (page, name = 'Directory') => page.getByRole('list', { name }).getByRole('listitem');

test('a favourite is one tap, and recent calls redial until they are turned off', async ({
  panel,
  site,
  fingers,
}) => {
  await fingers.doubleTap(await pointOn(button(panel, 'Tokyo studio')));
  await expect(panel.getByRole('timer')).toBeVisible();
  await addresses(site).toEqual(['tokyo@example.com']);
  await button(panel, 'Hang up').tap();
  await expect(text(panel, 'Ready')).toBeVisible();

  await go(panel, 'Contacts');
  await radio(panel, 'Recent').tap();
  await button(panel, /^Tokyo studio Outgoing/)
    .first()
    .tap();
  await addresses(site).toEqual(['tokyo@example.com']);
  await expect(panel.getByRole('timer')).toBeVisible();

  await go(panel, 'Contacts');
  await radio(panel, 'Recent').tap();
  await expect(rows(panel, 'Recent').first()).toBeVisible();
  await setOptions(site, { recentCalls: false });
  await expect(radio(panel, 'Recent')).toBeHidden();
  await expect(rows(panel, 'Recent')).toHaveCount(0);
});

test('search follows the typing, drops a late reply, and leaves no query behind', async ({
  panel,
  site,
}) => {
  await go(panel, 'Contacts');
  await search(panel).tap();
  await tapKeys(panel, 'Keyboard', 'ken');
  await expect(rows(panel)).toHaveText(['Kenji Sato']);

  const late = site.simulator.faults.add({
    method: 'POST',
    path: '/rest/directory/queries',
    when: ({ body }) => body.searchString === 'Ada',
    kind: 'delayReply',
    ms: 30_000,
  });
  await search(panel).fill('Ada');
  await soon(() => bodies(site, '/rest/directory/queries').at(-1).searchString).toBe('Ada');
  await search(panel).fill('Zoë Ab');
  await soon(() => bodies(site, '/rest/directory/queries').at(-1).searchString).toBe('Zoë Ab');
  late();
  await expect(rows(panel)).toHaveText(['Zoë Abbott']);
  await device(site).toMatchObject({ openQueries: 0 });
  await expect(rows(panel)).toHaveText(['Zoë Abbott']);

  await search(panel).fill('<b>%&"');
  await expect(text(panel, 'Nobody by that name')).toBeVisible();
  await button(panel, 'Clear search').tap();
  await expect(rows(panel).nth(5)).toBeAttached();
  await device(site).toMatchObject({ openQueries: 1 });
  await go(panel, 'Home');
  await device(site).toMatchObject({ openQueries: 0 });
});

test('5,000 entries load as they are scrolled, and only those in view are drawn', async ({
  panel,
  site,
  fingers,
}) => {
  const first = rows(panel).first();
  await go(panel, 'Contacts');
  await expect(first).toHaveAttribute('aria-setsize', '100');
  const start = await pointOn(rows(panel).nth(5));
  await fingers.down(start);
  for (const by of [30, 120, 240]) await fingers.move({ ...start, y: start.y - by });
  await fingers.settle();
  const scroller = panel.getByRole('list', { name: 'Directory' }).locator('..');
  await soon(() => scroller.evaluate((list) => list.scrollTop)).toBeGreaterThan(100);
  await expect(dialog(panel)).toBeHidden();

  await soon(async () => {
    await scroller.evaluate((list) => (list.scrollTop = list.scrollHeight));
    return Number(await first.getAttribute('aria-setsize'));
  }, 40_000).toBe(5012);
  expect(await rows(panel).count()).toBeLessThan(40);
  expect(site.writes('/rest/directory/queries')).toHaveLength(1);
  await device(site).toMatchObject({ openQueries: 0 });
});

test('a contact that was deleted meanwhile is called gone, and leaves the list', async ({
  panel,
  site,
}) => {
  await go(panel, 'Contacts');
  await search(panel).fill('Kenji');
  await expect(rows(panel)).toHaveText(['Kenji Sato']);
  await site.ask('DELETE', '/rest/directory/local/entries/7', undefined, site.adminKey);
  await button(panel, 'Kenji Sato').tap();
  await expect(dialog(panel)).toContainText('This meeting or contact is gone');
  await panel.keyboard.press('Escape');
  await expect(text(panel, 'Nobody by that name')).toBeVisible();
});

test('a group opens, a favourite is marked, and one of several addresses is called', async ({
  panel,
  site,
}) => {
  await go(panel, 'Contacts');
  await search(panel).fill('Design');
  await button(panel, /^Design team/).tap();
  await expect(rows(panel)).toHaveText(['Amara Okafor', 'Kenji Sato', 'Priya Raman']);
  await button(panel, 'Kenji Sato').tap();

  const favourite = panel.getByRole('switch', { name: 'Favourite' });
  site.simulator.faults.add({ path: /favorite$/, kind: 'status', status: 500, times: 1 });
  await favourite.tap();
  await expect(alert(panel, 'The favourite did not change')).toBeVisible();
  await expect(favourite).not.toBeChecked();
  await favourite.tap();
  await expect(favourite).toBeChecked();
  await soon(() => site.simulator.inspect().favorites).toContain('7');

  await expect(button(panel, 'Call kenji.sato@example.com')).toBeVisible();
  await button(panel, 'Call +15550100163').tap();
  await addresses(site).toEqual(['+15550100163']);
  await button(panel, 'Hang up').tap();
  await polls(site, 1);
  await expect(button(panel, 'Kenji Sato')).toBeVisible();
});
