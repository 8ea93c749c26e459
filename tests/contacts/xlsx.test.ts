import { expect, test } from 'vitest';
import { contact, contactsOf, read, refusalOf } from './reading.ts';
import { workbook } from './workbook.ts';

const withPhone = (cell) =>
  workbook({
    People: [
      ['Name', 'Phone'],
      ['Ann', cell],
    ],
  });

test('reads a sheet with a heading, gaps and styled text, and counts rows as Excel does', () => {
  const styled = {
    xml: 't="inlineStr"><is><r><t>Zo</t></r><r><t>&#235; </t></r><rPh><t>x</t></rPh></is>',
  };
  const file = workbook({
    People: [
      ['Our rooms'],
      [],
      ['', 'Name', 'SIP', 'Telefon', 'Favorit'],
      ['', 'R&amp;D', '', '555 0110_x000D_\n555 0111', { xml: 't="b"><v>1</v>' }, 'a remark'],
      ['', styled, 'zoe@example.com'],
      ['', 'Nobody'],
    ],
  });
  expect(read(file)).toMatchObject({
    rows: [
      { line: 4, contact: contact('R&D', { phone: ['555 0110', '555 0111'], favourite: true }) },
      { line: 5, contact: contact('Zoë', { sip: ['zoe@example.com'] }) },
    ],
    problems: [{ line: 6, code: 'noAddress' }],
    ignoredColumns: ['#6'],
  });
});

test.each([
  ['0405550110', '0405550110'],
  ['+49405550110', '+49405550110'],
  [[405550110, '0000000000'], '0405550110'],
  [[49405550110, '\\+0'], '+49405550110'],
  [[199001010, '0#&quot; &quot;##&quot; &quot;##&quot; &quot;##&quot; &quot;##'], '01 99 00 10 10'],
  [[2025550110, '[&lt;=9999999]###\\-####;\\(###\\)\\ ###\\-####'], '(202) 555-0110'],
  [['4.94055501101E+11', 11], '494055501101'],
  [{ xml: 't="str"><f>A1</f><v>0405550110</v>' }, '0405550110'],
  [{ xml: '><f>"0405550110"</f><v></v>' }, '0405550110'],
])('the phone cell %j is %s', (cell, phone) => {
  expect(contactsOf(withPhone(cell))[0].phone).toEqual([phone]);
});

test.each([
  [[45000, 14], 'date'],
  [[45000, 'mmm\\-yy'], 'date'],
  [-654, 'mangledNumber'],
  [4940555011012340, 'mangledNumber'],
  [{ xml: 't="e"><v>#NAME?</v>' }, 'spreadsheetError'],
  [{ xml: '><f>A1</f>' }, 'spreadsheetError'],
])('the phone cell %j is reported as %s', (cell, code) => {
  expect(read(withPhone(cell)).problems).toMatchObject([{ line: 2, code }]);
});

test('warns of phone numbers that Excel holds as plain numbers', () => {
  expect(read(withPhone(405550110)).numericColumns).toEqual(['Phone']);
  expect(read(withPhone('405550110')).numericColumns).toEqual([]);
});

test('reads the first sheet with known titles, names the others, and takes a choice', () => {
  const people = (name) => [
    ['name', 'sip'],
    [name, '1'],
  ];
  const file = workbook({
    Notes: [['Read me']],
    Blank: [],
    Oslo: people('Ann'),
    Rome: people('Bob'),
  });
  expect(read(file).sheets).toEqual({ names: ['Notes', 'Oslo', 'Rome'], chosen: 'Oslo' });
  expect(contactsOf(file, { sheet: 'rome' })[0].name).toBe('Bob');
  expect(refusalOf(file, { sheet: 'Bern' }).problem).toEqual({
    code: 'unknownSheet',
    sheet: 'Bern',
  });
});

test('refuses a workbook that unpacks to over 10 MB, whatever size it states', () => {
  const file = workbook({ People: [['name', 'sip']] }, { 'xl/pad.xml': ' '.repeat(10_500_000) });
  expect(refusalOf(file).problem.code).toBe('tooLargeUnpacked');
  // The unpacked size stands 8 bytes before the name in a file's header.
  file.writeUInt32LE(100, file.indexOf('xl/pad.xml') - 8);
  expect(refusalOf(file).problem.code).toBe('tooLargeUnpacked');
});

test('refuses a workbook that is empty or cut off', () => {
  expect(refusalOf(workbook({ Blank: [] })).problem.code).toBe('empty');
  const file = withPhone('1');
  for (const length of [10, 100, file.indexOf('xl/worksheets/s0.xml') + 40]) {
    expect(refusalOf(file.subarray(0, length)).problem.code).toBe('damaged');
  }
});
