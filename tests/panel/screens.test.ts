import { fireEvent, screen, within } from '@testing-library/svelte';
import { describe, expect, test, vi } from 'vitest';
import AgendaCard from '../../src/panel/calendar/AgendaCard.svelte';
import DialScreen from '../../src/panel/dial/DialScreen.svelte';
import { join } from '../../src/videoos/areas/calendar.ts';
import { dial } from '../../src/videoos/areas/conferences.ts';
import { at, booking } from './support/bookings.ts';
import { pass, simulateClock } from './support/clock.ts';
import { refusal } from './support/gateway.ts';
import { button, inRoom } from './support/room.ts';

simulateClock();

describe('the built-in keys', () => {
  const field = () => screen.getByRole('textbox', { name: 'Number or address' });

  async function type(group, ...keys) {
    const { queryByText, getByLabelText } = within(screen.getByRole('group', { name: group }));
    for (const key of keys) await fireEvent.click(queryByText(key) ?? getByLabelText(key));
  }

  test('type a number, which a double tap dials once and a failure keeps', async () => {
    const { gateway } = inRoom(DialScreen);
    await type('Keypad', '*', '0', '7', '#');
    await fireEvent.click(button('Call'));
    await fireEvent.click(button('Call'));
    await gateway.last().fail(refusal);
    expect(gateway.sent(dial)).toEqual([[{ address: '*07#', dialType: 'AUTO' }]]);
    expect(field().value).toBe('*07#');
    expect(document.body.textContent).toContain('The call to *07# failed.');
  });

  test('shift one letter, and reach symbols and accents', async () => {
    inRoom(DialScreen);
    await type('Keyboard', 'Shift', 'A', 'b', '@', '123', '/', 'äéñ', 'ß', 'åčł', 'ø', 'ğőā', 'ş');
    expect(field().value).toBe('Ab@/ßøş');
  });

  test('edit at the caret, and delete an emoji whole', async () => {
    inRoom(DialScreen);
    await fireEvent.input(field(), { target: { value: 'a😀c' } });
    field().focus();
    field().setSelectionRange(3, 3);
    await type('Keyboard', 'Backspace');
    expect(field().value).toBe('ac');
    field().setSelectionRange(1, 1);
    await type('Keyboard', 'b');
    expect(field().value).toBe('abc');
  });

  test('type into the passcode when that has the focus', async () => {
    inRoom(DialScreen);
    const passcode = screen.getByLabelText('Passcode (optional)');
    await pass();
    expect(document.activeElement).toBe(field());
    passcode.focus();
    await type('Keypad', '4', '2');
    expect([field().value, passcode.value]).toEqual(['', '42']);
  });
});

describe('the agenda card', () => {
  const review = booking('Review', '10:00', '11:00');

  function agendaAt(time, meetings, state = {}) {
    vi.setSystemTime(at(time));
    const room = inRoom(AgendaCard, { meetings, clock: { skewMs: 0, tzOffset: 0 }, ...state });
    return { ...room, text: screen.getByRole('region').textContent.replace(/\s+/g, ' ') };
  }

  test('goes by the device’s clock and zone, and joins with one tap', async () => {
    const clock = { skewMs: at('9:57') - at('3:00'), tzOffset: 120 };
    const { gateway, text } = agendaAt('3:00', [review], { clock });
    expect(text).toContain('Next · in 3 min Review 12:00 PM – 1:00 PM');
    await fireEvent.click(button('Join Review'));
    expect(gateway.sent(join)).toEqual([['Review']]);
  });

  test.each([
    ['9:49', 'plain'],
    ['9:50', 'go'],
  ])('at %s, Join for 10:00 has the tone %s', (time, tone) => {
    agendaAt(time, [review]);
    expect(button('Join Review').dataset.tone).toBe(tone);
  });

  test('says why a meeting cannot be joined, and keeps markup as text', () => {
    const { text } = agendaAt('9:00', [
      booking('<b>Lunch</b>', '12:00', '13:00', { dialable: false }),
      booking('Budget', '13:00', '14:00', { cancelled: true }),
      booking('', '14:00', '15:00', { masked: true }),
    ]);
    expect(text).toMatch(/<b>Lunch<\/b>.*No video link.*Budget Cancelled/);
    expect(screen.getAllByRole('button')).toEqual([button('Join Private meeting')]);
  });

  test.each([
    ['Loading…', null, {}],
    ['Free for the rest of the day', [], {}],
    ['This video system does not offer it.', null, { faults: { meetings: 'unsupported' } }],
    ['This room has no calendar', [], { calendar: { status: 'DISABLED' } }],
    ['The calendar is offline', [review], { calendar: { status: 'OFFLINE' } }],
    ['The calendar is unavailable', [], { calendar: { status: 'ERR_NEVER_SEEN' } }],
  ])('can say "%s"', (expected, meetings, state) => {
    expect(agendaAt('9:00', meetings, state).text).toContain(expected);
  });
});
