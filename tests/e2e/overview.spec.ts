import type { RoomSummary } from '../../src/room/api/staffRoutes.ts';
import { axeFaults, WCAG } from '../support/axe.ts';
import { expect, test } from './fixtures.ts';

test('the overview needs an admin key', async ({ page, site }) => {
  await page.goto(`${site.url}overview/#key=${site.key}`);
  await expect(page.getByText('roomdeck pair --admin')).toBeVisible();
  await expect(page.getByRole('link')).toHaveCount(0);
});

test('the overview follows a room by itself, and opens its panel', async ({ page, site }) => {
  await page.goto(`${site.url}overview/#key=${site.adminKey}`);
  const room = page.getByRole('link');
  await expect(room).toContainText(/Online.*Wall panel · Not seen/s);

  site.simulator.world.setMicrophones(0);
  await site.state();
  const call = { address: 'lisbon@example.com', dialType: 'SIP', rate: 0 };
  await site.ask('POST', '/rest/conferences', call);
  await expect(room).toContainText(/In a call.*No microphone.*Wall panel · Online/s);

  await page.route('**/api/rooms', (route) => route.abort(), { times: 1 });
  await expect(page.getByText('cannot reach the gateway')).toBeVisible();
  await room.tap();
  await expect(page.getByRole('slider')).toBeEnabled();
});

test('a hundred rooms can be filtered and searched, and pass axe', async ({ page, site }) => {
  const now = Date.now();
  const rooms = Array.from({ length: 100 }, (_, at): RoomSummary => {
    const id = `room-${at}`;
    const panel = { id, name: 'Wall', room: id, createdAt: 0, own: false };
    return {
      id,
      name: at === 2 ? `<b>${'Long'.repeat(70)}` : `Room ${at}`,
      device: at % 25 === 3 ? 'unreachable' : 'online',
      model: 'StudioX50',
      inCall: at % 5 === 0,
      noMicrophone: false,
      faults: at === 6 ? ['meetings', 'calendar', 'presets'] : [],
      problems: [],
      panels: [{ ...panel, level: 'panel', lastSeenAt: now - at * 600_000 }],
    };
  });
  await page.route('**/api/rooms', (route) => route.fulfill({ json: { now, rooms } }));
  await page.goto(`${site.url}overview/#key=${site.adminKey}`);
  await expect(page.getByRole('link')).toHaveCount(100);
  const list = page.getByRole('list');
  expect(await list.evaluate((all) => all.scrollWidth - all.clientWidth)).toBe(0);

  await page.getByRole('radio', { name: 'Need attention (5)' }).tap();
  await expect(page.getByRole('link')).toHaveCount(5);
  await page.getByRole('radio', { name: 'All (100)' }).tap();
  await page.getByRole('searchbox').fill('room 5');
  await expect(page.getByRole('link')).toHaveCount(11);

  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
  }
  expect(await axeFaults(page, WCAG)).toEqual([]);
});
