import { pointOn } from '../support/fingers.ts';
import { text } from './controls.ts';
import { addresses, meeting, readAnew, setOptions } from './device.ts';
import { button, expect, go, openPanel, test } from './fixtures.ts';

const today = (page) => page.getByRole('region', { name: 'Today' });
const row = (page, words) => today(page).getByRole('listitem').filter({ hasText: words });

test.use({ timezoneId: 'America/Los_Angeles' });

test('Home shows the room’s day, whatever the tablet’s clock says, and one tap joins', async ({
  page,
  site,
  fingers,
}) => {
  const { world } = site.simulator;
  world.setClock({ time: Date.UTC(2031, 4, 6, 15, 30, 1), tzOffset: 330 });
  world.setMeetings([
    meeting(site, 'Over', -90),
    meeting(site, 'Open day', -21 * 60, 24 * 60),
    meeting(site, 'Running late', -20, 60),
    meeting(site, 'Design review', 9, 30, { actions: ['sip:design@example.com'] }),
    meeting(site, 'Salary review', 40, 30, { privateMeeting: true, organizer: 'Hannah Weiss' }),
    meeting(site, 'Supplier', 60, 30, { canceled: true }),
    meeting(site, 'Workshop', 90, 30, { canDial: false }),
    meeting(site, 'Night shift', 150, 120),
    meeting(site, 'Breakfast', 11 * 60),
  ]);
  await readAnew(site);
  await page.clock.install({ time: Date.UTC(2009, 0, 1) });
  const received: string[] = [];
  page.on('response', async (reply) => received.push(await reply.text().catch(() => '')));
  await openPanel(page, site);

  await expect(page.getByRole('banner')).toContainText('21:00');
  await expect(today(page).getByRole('heading')).toHaveText('Design review');
  await expect(today(page)).toContainText(/Next · in 9 min.*21:09 – 21:39/s);
  await expect(today(page).getByRole('listitem')).toHaveText([
    /All day\s+Open day/,
    /Now\s+Running late/,
    /21:40\s+Private meeting/,
    /22:00\s+Supplier\s+Cancelled/,
    /22:30\s+Workshop\s+No video link/,
    /23:30\s+Night shift/,
  ]);
  await expect(row(page, /Supplier|Workshop/).getByRole('button')).toHaveCount(0);
  await expect(button(page, 'Join Design review')).toHaveAttribute('data-tone', 'go');
  await expect(button(page, 'Join Night shift')).toHaveAttribute('data-tone', 'plain');
  await expect.poll(() => received.join().includes('Night shift')).toBe(true);
  expect(received.join()).not.toMatch(/Salary review|482913/);

  await setOptions(site, { maskMeetings: true });
  await expect(today(page)).not.toContainText(/Design review|Running late|Priya/);
  await setOptions(site, { maskMeetings: false });

  await fingers.doubleTap(await pointOn(button(page, 'Join Design review')));
  await addresses(site).toEqual(['sip:design@example.com']);
  await expect(page.getByRole('timer')).toHaveText(/^\s*0:0\d/);
  expect(site.writes(/calendar|conferences/)).toHaveLength(1);
});

test('the next booking is announced on any screen, until dismissed', async ({ panel, site }) => {
  site.simulator.world.setMeetings([meeting(site, 'Ours', -20), meeting(site, 'Theirs', 4)]);
  await readAnew(site);
  await go(panel, 'Camera');
  const warning = panel.getByText(/This room is booked in [34] min: Theirs/);
  await expect(warning).toBeVisible();
  await button(panel, 'Dismiss').tap();
  await go(panel, 'Home');
  await expect(button(panel, 'Join Theirs')).toBeVisible();
  await expect(warning).toBeHidden();
});

test('each state of the calendar is put in words', async ({ panel, site }) => {
  const { world } = site.simulator;
  world.setMeetings([]);
  for (const [status, words] of Object.entries({
    ONLINE: 'Free for the rest of the day',
    DISABLED: 'This room has no calendar',
    OFFLINE: 'The calendar is offline',
    CONNECTING: 'Connecting to the calendar…',
    ERR_AUTHENTICATION: 'The calendar rejected this room’s login',
    ERR_UNKNOWN: 'The calendar is unavailable',
  })) {
    world.setCalendarStatus(status);
    await readAnew(site);
    await expect(text(panel, words)).toBeVisible();
  }
});
