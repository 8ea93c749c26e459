// @vitest-environment node
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { agendaOf, bookingToWarnOf, isAllDay } from '../../../src/panel/calendar/agenda.ts';
import { reminderMachine } from '../../../src/panel/calendar/reminderMachine.ts';
import { zoneOf } from '../../../src/panel/link/zone.ts';
import { at, booking } from '../support/bookings.ts';
import { start } from '../support/clock.ts';

const utc = () => 0;

/** The leading title first. */
function titles(bookings, time, tzOffset = 0) {
  const { lead, rest } = agendaOf(bookings, at(time), () => tzOffset);
  return [lead, ...rest].map((one) => one?.title);
}

const review = booking('Review', '10:00', '11:00');
const budget = booking('Budget', '11:00', '12:00');
const summit = booking('Summit', '11:00', '65:00');
const workshop = booking('Workshop', '0:00', '24:00');

describe('the agenda', () => {
  test.each([
    ['the first meeting before it begins', '7:00', ['Review', 'Budget']],
    ['the meeting in progress', '10:49', ['Review', 'Budget']],
    ['the next from 10 minutes before, and keeps the other', '10:50', ['Budget', 'Review']],
    ['the next alone once the other is over', '11:00', ['Budget']],
    ['nothing after the last', '12:00', [undefined]],
  ])('leads with %s', (_, time, expected) => {
    expect(titles([review, budget], time)).toEqual(expected);
  });

  test('leads with the later of two that overlap, then with the one that goes on', () => {
    const day = [review, booking('Stand-up', '10:15', '10:30')];
    expect(titles(day, '10:20')).toEqual(['Stand-up', 'Review']);
    expect(titles(day, '10:30')).toEqual(['Review']);
  });

  test.each(['9:00', '9:59', '10:00'])('keeps the order of a double booking at %s', (time) => {
    const rival = booking('Rival', '10:00', '11:30');
    expect(titles([review, rival], time)).toEqual(['Review', 'Rival']);
    expect(titles([{ ...review, dialable: false }, rival], time)).toEqual(['Rival', 'Review']);
  });

  test('lists a cancelled meeting, but never leads with it', () => {
    const cancelled = { ...review, cancelled: true };
    expect(titles([cancelled, budget], '10:05')).toEqual(['Budget', 'Review']);
    expect(titles([cancelled], '10:05')).toEqual([undefined, 'Review']);
  });

  test('leads with an all-day booking only when nothing else is left', () => {
    expect(titles([workshop, review], '8:00')).toEqual(['Review', 'Workshop']);
    expect(titles([workshop, review], '11:00')).toEqual(['Workshop']);
  });

  test('counts the day on which the clocks go forward as a whole day', () => {
    expect(isAllDay(booking('Short day', '0:00', '23:00'), utc)).toBe(true);
    expect(isAllDay(booking('Long meeting', '8:00', '20:00'), utc)).toBe(false);
  });

  test.each([
    ['9:00', '65:00', false],
    ['9:00', '33:00', false],
    ['0:00', '41:00', false],
    ['23:30', '48:30', false],
    ['0:00', '47:30', false],
    ['0:00', '72:00', true],
    ['0:00', '23:59', true],
  ])('takes a booking from %s to %s for all-day: %s', (from, to, expected) => {
    expect(isAllDay(booking('Summit', from, to), utc)).toBe(expected);
  });

  test('follows a meeting past midnight, and looks an hour into the next day', () => {
    const night = [booking('Late', '23:00', '24:15'), booking('Early', '24:30', '25:00')];
    expect(titles(night, '22:00')).toEqual(['Late']);
    expect(titles(night, '23:45')).toEqual(['Late', 'Early']);
    expect(titles(night, '24:05')).toEqual(['Late', 'Early']);
  });

  test.each([
    ['UTC', 0, ['Evening']],
    ['UTC+5:45', 345, [undefined]],
    ['UTC-8', -480, ['Evening', 'Night']],
  ])('ends the day at midnight in a room in %s', (_, tzOffset, expected) => {
    const day = [booking('Evening', '18:15', '19:00'), booking('Night', '26:00', '27:00')];
    expect(titles(day, '12:00', tzOffset)).toEqual(expected);
  });
});

describe('the warning of the next booking', () => {
  test.each([
    ['comes 5 minutes ahead in a meeting', [review, budget], '10:55', false, budget],
    ['comes in a call without a booking', [budget], '10:55', true, budget],
    ['comes for a booking of several days', [summit], '10:55', true, summit],
    ['does not come sooner', [review, budget], '10:54', true, undefined],
    ['ends at its start', [review, budget], '11:00', true, undefined],
    ['is not for an empty room', [workshop, budget], '10:55', false, undefined],
    ['is not for a cancelled one', [{ ...budget, cancelled: true }], '10:55', true, undefined],
  ])('%s', (_, bookings, time, busy, expected) => {
    expect(bookingToWarnOf(bookings, at(time), busy, utc)).toBe(expected);
  });

  test('stays dismissed through a gap in the calendar, but returns for another booking', () => {
    const { send, now } = start(reminderMachine);
    const due = (id) => (send({ type: 'due', id }), now().value);
    expect(due('a')).toBe('warning');
    send({ type: 'dismiss' });
    expect([undefined, 'a', 'b', undefined].map(due)).toEqual([
      'quiet',
      'quiet',
      'warning',
      'quiet',
    ]);
  });
});

describe("the room's zone", () => {
  // In Europe the clocks go forward on 30 March 2031, at 01:00 UTC.
  const [before, after] = [Date.UTC(2031, 2, 29, 22), Date.UTC(2031, 2, 30, 8)];

  test.each([
    ['the tablet', 'Europe/Berlin', undefined, 60, 120],
    ['the tablet before the gateway', 'Africa/Lagos', 'Europe/Berlin', 60, 60],
    ['the gateway where the tablet disagrees', 'Asia/Tokyo', 'Europe/Berlin', 60, 120],
    ['the gateway where the tablet was never set', 'UTC', 'Europe/London', 0, 60],
    ['neither where both disagree', 'Europe/London', 'Nowhere/Known', 60, 60],
  ])('learns of a clock change from %s', (_, tablet, gateway, offset, expected) => {
    vi.stubEnv('TZ', tablet);
    onTestFinished(() => void vi.unstubAllEnvs());
    const zone = zoneOf(offset, before, gateway);
    expect([zone(before), zone(after)]).toEqual([offset, expected]);
  });
});
