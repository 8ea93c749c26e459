import type { Browser } from '@playwright/test';
import { importContacts, readContacts } from '../../../src/contacts/index.ts';
import { connect } from '../../../src/videoos/node/index.ts';
import { ratio } from '../figures.ts';
import { now, withRig } from '../rig.ts';
import { newTablet } from '../tablet.ts';

const DIRECTORY_SIZE = 5000;
// It is there before the clock starts, so it does not count.
const FIRST_PAGE = 100;

const importing = (count: number) =>
  withRig({}, async (rig) => {
    const lines = Array.from({ length: count }, (_, at) => `Person ${at},p${at}@example.com`);
    const device = connect({ device: rig.addresses[0], password: 'admin' });
    const startedAt = now();
    const { rows } = readContacts(Buffer.from(['name,sip', ...lines].join('\n')));
    await importContacts(device.call, rows);
    const ms = now() - startedAt;
    await device.close();
    return ms;
  });

/** Flicks the list to its end at every frame, until that many rows have been drawn. */
const scrolling = (browser: Browser, count: number) =>
  withRig({}, async (rig) => {
    const tablet = await newTablet(browser);
    await tablet.open(rig.panelUrl);
    await tablet.button('Contacts').tap();
    const list = tablet.page.getByRole('list', { name: 'Directory' });
    const ms = await list.evaluate(
      async (rows, wanted) => {
        const startedAt = performance.now();
        while (Number(rows.lastElementChild?.ariaPosInSet) < wanted) {
          rows.parentElement?.scrollBy(0, 1e6);
          await new Promise(requestAnimationFrame);
        }
        return performance.now() - startedAt;
      },
      Math.min(DIRECTORY_SIZE, count + FIRST_PAGE),
    );
    await tablet.page.close();
    return ms;
  });

export async function contacts(browser: Browser) {
  return [
    ratio(
      'From 500 contacts to 5,000: CSV import',
      await importing(5000),
      await importing(500),
      10,
    ),
    ratio(
      'From 500 contacts to 5,000: scrolling through',
      await scrolling(browser, 5000),
      await scrolling(browser, 500),
      10,
    ),
  ];
}
