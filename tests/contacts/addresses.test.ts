import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from './reading.ts';

const readCell = (kind, cell) =>
  read(`name,${kind},sip 2\nAnn,"${cell.replaceAll('"', '""')}",other@example.org`);
const addressesOf = (kind, cell) => {
  const { rows, problems } = readCell(kind, cell);
  return problems[0] ?? rows[0].contact[kind].filter((each) => each !== 'other@example.org');
};

test.each(
  [
    'n/a',
    'N.A.',
    'NA',
    '#N/A',
    '-',
    '—',
    '---',
    '.',
    '?',
    'none',
    '(none)',
    'NULL',
    'tbd',
    'k. A.',
  ].concat(
    ['keine', 'aucun', 'néant', 'ninguno', 'n/d', 'not available', 'System.String[]'],
    [
      '[]',
      '{}',
      '*',
      '000-000-0000',
      'N / A',
      'n/a (audio only)',
      't.b.d.',
      'FALSE',
      'pending',
      'not assigned',
      'no SIP',
      'nicht verfügbar',
      'pas de numéro',
      'sin número',
    ],
  ),
)('"%s" is an empty cell', (cell) => {
  const found = ['sip', 'h323', 'phone', 'email'].map((kind) => addressesOf(kind, cell));
  expect(found).toEqual([[], [], [], []]);
});

test.each([
  ['phone', '555 0110 / 555 0111', '555 0110', '555 0111'],
  ['phone', '040/5550110/040/5550111', '040/5550110', '040/5550111'],
  ['phone', '040 / 555 01 10; 0171 / 555 01 11', '040 / 555 01 10', '0171 / 555 01 11'],
  ['phone', '555-0110,555-0111', '555-0110', '555-0111'],
  ['phone', '555-0110 555-0111', '555-0110', '555-0111'],
  ['phone', '+1 555 010 0110 +1 555 010 0111', '+1 555 010 0110', '+1 555 010 0111'],
  ['phone', '555 0110\r\n555 0111', '555 0110', '555 0111'],
  ['phone', '555 0110 oder 555 0111', '555 0110', '555 0111'],
  ['phone', '555 0110 x12, 555 0111 | n/a', '555 0110 x12', '555 0111'],
  ['phone', 'Tel: 555 0110, Fax: 555 0119, 555 0111 (home)', '555 0110', '555 0111'],
  ['phone', '555 0110 - 555 0111', '555 0110', '555 0111'],
  ['phone', '555 0110\\555 0111', '555 0110', '555 0111'],
  ['phone', '["555 0110","4021"]', '555 0110', '4021'],
  ['phone', '{555 0110, 555 0111}', '555 0110', '555 0111'],
  ['phone', '4021/4022', '4021', '4022'],
  ['phone', '4021, 4022, 4023', '4021', '4022', '4023'],
  ['phone', '555 0110,,12#; 555 0111', '555 0110,,12#', '555 0111'],
  ['sip', 'a@example.com, sip:b@example.com', 'a@example.com', 'sip:b@example.com'],
  [
    'sip',
    'a@example.com;transport=tls;b@example.com',
    'a@example.com;transport=tls',
    'b@example.com',
  ],
  ['sip', 'a@example.com / b@example.com', 'a@example.com', 'b@example.com'],
  ['sip', 'a@example.com/b@example.com', 'a@example.com', 'b@example.com'],
  ['h323', '192.0.2.1##7; 192.0.2.2', '192.0.2.1##7', '192.0.2.2'],
  ['h323', '192.0.2.1/192.0.2.2', '192.0.2.1', '192.0.2.2'],
  ['h323', 'attic;cellar', 'attic', 'cellar'],
  ['email', 'a@example.com b@example.com', 'a@example.com', 'b@example.com'],
  ['email', '"Lee, Ann" <a@example.com>; mailto:b@example.com', 'a@example.com', 'b@example.com'],
  ['email', "Pat <o'neil@example.com>, b@example.com", "o'neil@example.com", 'b@example.com'],
])('%s %j is several addresses', (kind, cell, ...addresses) => {
  expect(addressesOf(kind, cell)).toEqual(addresses);
});

test.each([
  ['phone', '040 / 555 01 10'],
  ['phone', '+49 (0) 6221 / 5550110'],
  ['phone', '0049 33203 / 555011'],
  ['phone', '02/555.01.10'],
  ['phone', '212/555-0110'],
  ['phone', '040 - 555 01 10'],
  ['h323', '[2001:db8::7]'],
  ['h323', 'Sans Souci'],
  ['phone', '01.99.00.10.10'],
  ['phone', '+1 (202) 555-0110,,123456789#'],
  ['phone', '555 0110,1234'],
  ['phone', '555 0110, ext. 12'],
  ['phone', '+1-202-555-0110;ext=12'],
  ['phone', '1-800-EXAMPLE'],
  ['phone', '0'],
  ['sip', 'sip:+15550110;npdi@example.com;user=phone'],
  ['sip', '+1 555 010 0110'],
  ['sip', '555.010.0110'],
  ['h323', 'Room 1, Oslo'],
  ['h323', '2001:db8::7'],
])('%s %j is one address', (kind, cell) => {
  expect(addressesOf(kind, cell)).toEqual([cell]);
});

test.each([
  ['phone', '040 5550110 / -11', 'unclearNumbers'],
  ['phone', '555 0110/11', 'unclearNumbers'],
  ['phone', '555 0110; 4021', 'unclearNumbers'],
  ['phone', '040 555 01 10 040 555 01 11', 'unclearNumbers'],
  ['phone', '202 555 0110 555 0111', 'unclearNumbers'],
  ['phone', '3/4/25', 'date'],
  ['phone', '2025-04-03 00:00:00', 'date'],
  ['phone', '03.04.2025', 'date'],
  ['phone', '14-Feb', 'date'],
  ['h323', 'Mrz 25', 'date'],
  ['phone', '192.0.2.7', 'badPhone'],
  ['phone', 'ask Bob after 5', 'badPhone'],
  ['sip', 'a@example.com or ask Bob', 'badAddress'],
  ['email', 'a@example.com, nobody', 'badEmail'],
])('%s %j is reported as %s', (kind, cell, code) => {
  expect(addressesOf(kind, cell)).toMatchObject({ line: 2, code, column: kind });
});

test('no digit of a phone cell is lost without a report', () => {
  const unit = fc.constantFrom('555 0110', '040', '+49', '7', ' ', '/', ',', ';', '\n', '-', '#');
  const digits = (text) => new Set(text.match(/\d/g));
  fc.assert(
    fc.property(fc.string({ unit }), (cell) => {
      const found = addressesOf('phone', cell);
      if (Array.isArray(found)) expect(digits(found.join())).toEqual(digits(cell));
      else expect(found.line).toBe(2);
    }),
    { seed: 1, numRuns: 300 },
  );
});
