// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDialable } from '../../../src/panel/dial/address.ts';

test.each([
  ['spaces around it', ' \t1234\u00a0\r\n', '1234'],
  ['invisible characters', '\ufeff\u202a12\u200b3\u00ad4\ufe0f\u3164\u202c', '1234'],
  ['full-width digits and signs', '＋８１　３－１２３４＃', '+8131234#'],
  ['tel:', 'tel:+1-555-010-0199', '+15550100199'],
  ['tel: in capitals', ' TEL://555 0100', '5550100'],
  ['spaces, dashes and brackets', '+1 (555) 010-0199', '+15550100199'],
  ['typographic dashes', '555\u2011010\u20130199', '5550100199'],
  ['leading zeros', '0049 30 1234', '0049301234'],
  ['a country code in brackets', '(+49) 30 1234', '+49301234'],
  ['country and area code in brackets', '(+49 30) 1234', '+49301234'],
  ['a trunk prefix', '+44 (0)20 7946 0000', '+442079460000'],
  ['a trunk prefix between dashes', '+44-(0)20-7946-0000', '+442079460000'],
  ['dots between groups', '555.010.0199', '5550100199'],
  ['nothing in it', ' \u200b ', ''],
])('reads an address with %s', (_, typed, dialled) => {
  expect(toDialable(typed)).toBe(dialled);
});

test.each([
  'sip:room-1@example.com',
  'SIP:+1-555-0100@example.com;user=phone',
  'H323:Board Room@192.0.2.1',
  'room-1.example.com',
  '192.0.2.1',
  '192.0.2.1:5060',
  '192.0.2.1##1234',
  'gate-1.example.com##12-34',
  '2001:db8::1',
  '[2001:db8::1]:5060',
  '*67#',
  '12345.678',
  'hotel:1',
])('keeps %s as it is', (address) => {
  expect(toDialable(address)).toBe(address);
  expect(toDialable(` ${address}\u200b\n`)).toBe(address);
});

test('no layout changes the number that is dialled', () => {
  const layout = fc.constantFrom('', '', ' ', '-', '\u2013', '\u00a0', '\u200b', '\u200e');
  const key = fc.record({ key: fc.constantFrom(...'0123456789*#'), wide: fc.boolean(), layout });
  const start = fc.constantFrom('', '+');
  const scheme = fc.constantFrom('', 'tel:', ' Tel: ');
  const keys = fc.array(key, { minLength: 1 });
  const widen = (text) => String.fromCharCode(text.charCodeAt(0) + 0xfee0);
  const property = fc.property(scheme, start, keys, (scheme, start, keys) => {
    const typed = keys.map(({ key, wide, layout }) => (wide ? widen(key) : key) + layout);
    const plain = start + keys.map(({ key }) => key).join('');
    expect(toDialable(scheme + start + typed.join(''))).toBe(plain);
    expect(toDialable(plain)).toBe(plain);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('every IP address and URI is kept', () => {
  const uri = fc
    .tuple(fc.mixedCase(fc.constantFrom('sip:', 'h323:')), fc.stringMatching(/^[!-~]+$/))
    .map((parts) => parts.join(''));
  const property = fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), uri), (address) => {
    expect(toDialable(address)).toBe(address);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
