import { alert, dial, dialog, radio, search } from './controls.ts';
import { meeting, readAnew } from './device.ts';
import { button, expect, go, test } from './fixtures.ts';

const NAMES = [
  '<img src=x onerror=alert(1)><b>&amp;</b>',
  '👩🏽‍🚀🎉 Launch 🇵🇹',
  'اجتماع مجلس الإدارة (2) שלום',
  'W'.repeat(300),
];

/** Whatever has become markup, scrolls sideways, or has pushed a control off the screen. */
const damage = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('body, body *')]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowX);
        return (
          element.matches('b, img[src=x]') ||
          (scrolls && !element.role && element.scrollWidth > element.clientWidth + 1) ||
          (element.matches('button, h2, li') &&
            !element.closest('[aria-label=Presets]') &&
            width > 0 &&
            (left < 0 || right > innerWidth))
        );
      })
      .map((element) => element.outerHTML.slice(0, 150)),
  );

for (const viewport of [
  { width: 1280, height: 800 },
  { width: 390, height: 844 },
]) {
  test(`markup, emoji, right-to-left and 300 characters stay text at ${viewport.width} px`, async ({
    panel,
    site,
  }) => {
    const { world } = site.simulator;
    async function intact(...shown) {
      for (const element of shown) await expect(element.first()).toBeVisible();
      await expect(button(panel, 'Mute microphone')).toBeInViewport({ ratio: 1 });
      expect(await damage(panel)).toEqual([]);
    }
    const named = (where) => NAMES.map((name) => where.getByText(name, { exact: true }));
    await panel.setViewportSize(viewport);
    world.setClock({ time: Date.UTC(2031, 4, 6, 9), tzOffset: 0 });
    world.setMeetings(
      NAMES.map((name, at) => meeting(site, name, 4 - at * 5, 60, { organizer: name })).concat(
        meeting(site, NAMES[3], 3, 60, { organizer: NAMES[3] }),
      ),
    );
    const entries = NAMES.map((displayName, at) => ({
      id: `odd-${at}`,
      serverId: 'local',
      displayName,
    }));
    const path = /directory\/(favorites|queries\/.+)$/;
    site.simulator.faults.add({ method: 'GET', path, kind: 'reply', body: { entries } });
    await readAnew(site);
    await intact(
      ...named(panel.getByRole('region', { name: 'Today' })),
      ...named(panel.getByRole('region', { name: 'Favourites' })),
      ...NAMES.map((name) => button(panel, `Join ${name}`)),
      panel.getByText('This room is booked'),
    );

    await go(panel, 'Contacts');
    await search(panel).fill('a');
    await intact(...named(panel));
    await button(panel, NAMES[3]).tap();
    await intact(dialog(panel));
    await button(panel, 'Close').tap();

    await dial(panel, `busy${NAMES[3]}`);
    await intact(alert(panel, 'The line is busy'));

    for (const name of [...NAMES].reverse()) {
      world.ring({ name, address: name });
      await intact(dialog(panel).getByRole('heading', { name }));
      await button(panel, 'Answer').tap();
      await intact(panel.getByRole('region', { name: 'In a call' }).getByText(name));
    }
    await button(panel, 'Hang up').tap();
    await go(panel, 'Contacts');
    await radio(panel, 'Recent').tap();
    await intact(...named(panel));
  });
}
