import { expect, onTestFinished, test } from 'vitest';
import { formatDuration, formatTime, quoted } from '../../../src/panel/text/format.ts';
import { speech } from '../../../src/panel/text/text.svelte.ts';
import { at } from '../support/bookings.ts';

test('shows the room’s time and date, in the language in use', () => {
  onTestFinished(() => void (speech.locale = 'en'));
  expect(formatTime(at('22:30'), -480)).toMatch(/^2:30\sPM$/);
  expect(formatTime(at('22:30'), 345, 'day')).toBe('Tuesday, March 4');
  speech.locale = 'de';
  expect(formatTime(at('10:30'), 345)).toBe('16:15');
});

test.each([NaN, 1e20])('shows nothing for the impossible time %d', (time) => {
  expect(formatTime(time, 0)).toBe('');
});

test.each([
  [-5000, '0:00'],
  [59_999, '0:59'],
  [247_000, '4:07'],
  [3_600_000, '1:00:00'],
  [90_247_000, '25:04:07'],
])('shows %d ms as %s', (ms, shown) => {
  expect(formatDuration(ms)).toBe(shown);
});

test('shortens a long name without splitting an emoji', () => {
  expect(quoted('😀'.repeat(60))).toBe('😀'.repeat(60));
  expect(quoted('😀'.repeat(300))).toBe(`${'😀'.repeat(59)}…`);
});

test('keeps the direction of a right-to-left name to itself', () => {
  expect(quoted('שלום')).toBe('\u2068שלום\u2069');
});
