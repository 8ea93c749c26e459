import { fireEvent, screen } from '@testing-library/svelte';
import { describe, expect, test } from 'vitest';
import ContactsScreen from '../../../src/panel/contacts/ContactsScreen.svelte';
import Entries from '../../../src/panel/settings/directory/Entries.svelte';
import { createQuery, deleteQuery, getQueryPage } from '../../../src/videoos/areas/directory.ts';
import { pass, simulateClock } from '../support/clock.ts';
import { cut } from '../support/gateway.ts';
import { button, inRoom } from '../support/room.ts';

simulateClock();

function listing(feature) {
  const { gateway, change } = inRoom(feature);
  const latest = (wanted) => gateway.requests.findLast(({ op }) => op === wanted);
  return {
    latest,
    change,
    searches: () => gateway.sent(createQuery).map(([{ searchString }]) => searchString),
    async results(...names) {
      await latest(createQuery).answer({ id: 'query' });
      await latest(getQueryPage).answer({ entries: names.map((id) => ({ id })) });
      await latest(deleteQuery).answer();
    },
  };
}

async function search(value) {
  await fireEvent.input(screen.getByRole('searchbox'), { target: { value } });
  await pass(200);
}

const shown = () => document.body.textContent;

describe.each([
  ['Contacts', ContactsScreen],
  ['the directory in Settings', Entries],
])('%s', (_, feature) => {
  test('follows what is typed, through no match and a failure', async () => {
    const { latest, searches, results } = listing(feature);
    await results('Ada', 'Grace');
    expect(screen.getAllByRole('listitem')).toHaveLength(2);
    await search('zz');
    await results();
    expect(shown()).not.toMatch(/Ada|Loading/);
    await search('kat');
    expect(shown()).toContain('Loading');
    await latest(createQuery).fail(cut);
    expect(shown()).toContain('unavailable');
    await pass(2500);
    await results('Grace');
    expect(screen.getByRole('listitem').textContent).toContain('Grace');
    expect(searches()).toEqual(['', 'zz', 'kat', 'kat']);
  });

  test('tries a failed search again as soon as the device is back', async () => {
    const { latest, change, searches } = listing(feature);
    await change({ device: 'unreachable' });
    await latest(createQuery).fail(cut);
    expect(searches()).toHaveLength(1);
    await change({ device: 'online' });
    expect(searches()).toHaveLength(2);
  });
});

test('the directory in Settings is listed anew when an editor closes', async () => {
  const { searches, results } = listing(Entries);
  await results('Ada');
  await fireEvent.click(button('New group'));
  await fireEvent.click(button('Close'));
  await pass(200);
  expect(searches()).toEqual(['', '']);
});
