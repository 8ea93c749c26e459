// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDialString } from '../../src/joining/dialString.ts';

const toDialable = (typed) => parseDialString(typed).address;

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
  ['a trunk prefix after 00', '0049 (0) 30 5550100', '0049305550100'],
  ['a trunk prefix after 00 and a space', '00 44 (0)20 7946 0000', '00442079460000'],
  ['a trunk prefix after 011', '011 44 (0) 20 7946 0000', '011442079460000'],
  ['a trunk prefix inside the area code', '+49 (030) 5550100', '+49305550100'],
  ['a trunk prefix and no country code', '(0)30 5550100', '0305550100'],
  ['a zero that Italy keeps', '+39 (06) 5550100', '+39065550100'],
  ['a slash', '030 / 555 01 00', '0305550100'],
  ['a slash and dots', '02/555.01.00', '025550100'],
  ['dots between pairs', '01.99.00.12.34', '0199001234'],
  ['four dotted groups', '030.555.01.00', '0305550100'],
  ['dots after 00', '0049.30.555.0100', '0049305550100'],
  ['brackets and a dot', '(202) 555.0142', '2025550142'],
  ['a dot in a local number', '555.0142', '5550142'],
  ['an escaped tel: link', 'tel:%2B1%20202%20555%200142', '+12025550142'],
  ['a tel: link with a context', 'tel:7042;phone-context=example.com', '7042'],
  ['an escaped sip: link', 'sip:%2B15550100%40example.com', 'sip:+15550100@example.com'],
  ['escaped letters', 'sip:b%C3%BCro@example.com', 'sip:büro@example.com'],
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
  '192.168.1.300',
  '4x4',
  '720p60',
  '1234567890.0042@zoomcrc.com',
  'sip:ada%40example.org@example.com',
  'sip:a%0D%0Ab@example.com',
  'sip:100%@example.com',
])('keeps %s as it is', (address) => {
  expect(toDialable(address)).toBe(address);
  expect(toDialable(` ${address}\u200b\n`)).toBe(address);
});

test.each([
  ['+1 (202) 555-0142,,123456#', '+12025550142', ',,123456#'],
  ['+12025550142,,123 456 789#,,,,*0042#', '+12025550142', ',,123456789#,,,,*0042#'],
  ['202 555 0142;1234#', '2025550142', ';1234#'],
  ['2025550142pp12W34', '2025550142', ',,12;34'],
  ['２０２５５５０１４２，１２＃', '2025550142', ',12#'],
  ['tel:+1-202-555-0142;ext=1234', '+12025550142', ';1234'],
  ['tel:+1-202-555-0142;phone-context=example.com;EXT=12-34', '+12025550142', ';1234'],
  ['tel:+12025550142%2C%2C123456%23', '+12025550142', ',,123456#'],
  ['tel:+12025550142;postd=p12', '+12025550142', ',,12'],
  ['202.555.0142 x12', '2025550142', ';12'],
  ['(202) 555-0142, ext. 12', '2025550142', ';12'],
  ['202 555 0142 (Extension 12)', '2025550142', ';12'],
  ['01 99 00 12 34 poste 12', '0199001234', ';12'],
  ['030 5550100 Durchwahl 12', '0305550100', ';12'],
  ['bridge@example.com,,1234#', 'bridge@example.com', ',,1234#'],
  ['192.0.2.1,1234#', '192.0.2.1', ',1234#'],
  ['5550100,,', '5550100', ''],
  [',,1234', '', ''],
])('%s is dialled as %s, followed by the tones "%s"', (typed, address, tones) => {
  expect(parseDialString(typed)).toEqual({ address, tones });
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

test('every IP address, and every URI without escapes or tones, is kept', () => {
  const uri = fc
    .tuple(fc.mixedCase(fc.constantFrom('sip:', 'h323:')), fc.stringMatching(/^[!-$&-+\--~]+$/))
    .map((parts) => parts.join(''));
  const property = fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), uri), (address) => {
    expect(toDialable(address)).toBe(address);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
