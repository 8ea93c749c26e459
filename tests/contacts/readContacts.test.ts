import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeContacts } from '../../src/contacts/exportContacts.ts';
import { describeRejection } from '../../src/cli/contacts/describeRejection.ts';
import { contact, contactsOf, read } from './reading.ts';

const CLEAN = `name,sip,h323,phone,email,favourite
Zoë O’Neil,zoe@example.com,,+15550100142,zoe@example.com,yes
Büro Süd,,0123,0305550100,,no
`;
const PEOPLE = [
  contact('Zoë O’Neil', {
    sip: ['zoe@example.com'],
    phone: ['+15550100142'],
    email: ['zoe@example.com'],
    favourite: true,
  }),
  contact('Büro Süd', { h323: ['0123'], phone: ['0305550100'] }),
];

describe('a file as people save it', () => {
  const eachCell = (change) => CLEAN.replace(/[^,\n]+/g, change);

  test.each([
    ['nothing special', CLEAN],
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16 and tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
    ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    [
      'other spellings of the header',
      CLEAN.replace(/.*/, 'NAME, Sip ,H.323,Phone,E-Mail,Favorite'),
    ],
    ['a title with commas and a quote', `"Rooms, phones, email\n\n${CLEAN.replaceAll(',', ';')}`],
    ['empty rows', `\n${CLEAN.replaceAll('\n', '\n\n,,,,,\n  \n')}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['mixed line endings', CLEAN.replace('\n', '\r\n').trimEnd()],
    ['trailing separators', CLEAN.replaceAll('\n', ',,\n')],
    ['short rows', CLEAN.replace(',,no', '')],
    ['quotes', eachCell('"$&"')],
    ['spaces before quotes', eachCell(' "$&"')],
    ['non-breaking spaces', eachCell('$&\u00a0').replace(' ', '\u00a0')],
    ['direction marks round a number', CLEAN.replace(/\+\d+/, '\u202a$&\u202c')],
    ['numbers kept as text', CLEAN.replace('0123', '="0123"').replace('030', "'030")],
    ['a German TRUE', CLEAN.replace('yes', 'WAHR').replace(',no', ',FALSCH')],
    ['itself appended', `${CLEAN}\uFEFF${CLEAN}`],
  ])('gives the same contacts with %s', (_, file) => {
    expect(contactsOf(file)).toEqual(PEOPLE);
    expect(read(file).problems).toEqual([]);
  });

  test("reads Outlook's columns", () => {
    const file = `First Name,Middle Name,Last Name,Company,Business Fax,Business Phone,Mobile Phone,E-mail Address,E-mail Display Name,Notes,Pager,IMAddress
Ann,B.,Lee,Acme,555 0100,555 0101,555 0102,/o=Labs/cn=ann,Ann,"two
lines",,ann@example.com
,,,Acme,,555 0103,,desk@example.com,,,,`;
    expect(read(file)).toMatchObject({
      rows: [
        {
          line: 2,
          contact: contact('Ann B. Lee', {
            sip: ['ann@example.com'],
            phone: ['555 0101', '555 0102'],
          }),
        },
        { line: 4, contact: contact('Acme', { phone: ['555 0103'], email: ['desk@example.com'] }) },
      ],
      ignoredColumns: ['Business Fax', 'E-mail Display Name', 'Notes'],
    });
  });

  test.each([
    'Name,Given Name,Family Name,Group Membership,E-mail 1 - Value,Phone 1 - Type,Phone 1 - Value,Phone 2 - Type,Phone 2 - Value\nAnn Lee',
    'Name Prefix,First Name,Last Name,Labels,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Phone 2 - Label,Phone 2 - Value\n',
  ])("reads Google's columns (%#)", (start) => {
    const rest =
      ',Ann,Lee,* myContacts ::: * starred,a@example.com,Work,+1 1 ::: +1 2,Work Fax,+1 3';
    expect(contactsOf(start + rest)).toEqual([
      contact('Ann Lee', { phone: ['+1 1', '+1 2'], email: ['a@example.com'], favourite: true }),
    ]);
  });

  test('takes "Name" beside a first name for the surname', () => {
    expect(contactsOf('Name;Vorname;Telefon\nLee;Ann;1')[0].name).toBe('Ann Lee');
  });

  test("reads the manual's example", () => {
    const manual = readFileSync(new URL('../../docs/contacts.md', import.meta.url), 'utf8');
    const { rows, problems } = read(manual.match(/```csv\n([^`]*)/)[1]);
    expect([rows.length, problems]).toEqual([2, []]);
  });
});

describe('a bad row', () => {
  test.each([
    ['Ann,,4.93E+11', 'mangledNumber'],
    ['Ann,"4,93E+11",', 'mangledNumber'],
    ['Ann,,4930123.0', 'mangledNumber'],
    ['Ann,,"4,930,123"', 'mangledNumber'],
    ['Ann,,-654', 'mangledNumber'],
    ['Ann,,#ERROR!', 'spreadsheetError'],
    ['Ann,,ask Bob', 'badPhone'],
    ['Ann,Ann Lee,', 'badAddress'],
    ['Ann,,1,nobody', 'badEmail'],
    ['Ann,,1,,maybe', 'badFavourite'],
    ['MÃ¼ller,,1', 'garbled'],
    [`${'a'.repeat(1001)},,1`, 'tooLong'],
    ['\x1b[32mAnn,,1', 'garbled'],
    ['???? ??,,1', 'garbled'],
    ['Bj?rn,,1', 'lostLetters'],
    ['?mile,,1', 'lostLetters'],
    ['Ren? Roy,,1', 'lostLetters'],
    ['Ann,,1,bj?rn@example.com', 'lostLetters'],
    [',,1', 'noName'],
    ['n/a,,1', 'noName'],
    ['Ann,none,-,N/A', 'noAddress'],
    ['Total: 2', 'noAddress'],
    ['Lee, Ann,,1,,yes', 'extraCells'],
  ])('is left out and named by its line (%#: $1)', (row, code) => {
    const file = `Title\r\nname,sip,phone,email,favourite\r\n"Two\nlines",,1\r\n\r\n${row}\r\nBob,,2`;
    const { rows, problems } = read(file);
    expect(problems).toMatchObject([{ line: 6, code }]);
    expect(rows.map(({ contact }) => contact.name)).toEqual(['Two lines', 'Bob']);
  });

  test('is described without the characters that steer a terminal', () => {
    const problem = { line: 2, code: 'refused', name: 'A\x1b[2J\u202e', reason: '\x9b' } as const;
    expect(describeRejection(problem)).toBe(
      'Line 2: The device refused "A\\u{1b}[2J\\u{202e}": \\u{9b}',
    );
  });
});

describe('a whole file', () => {
  const many = (count) =>
    `name,phone\n${Array.from({ length: count }, (_, n) => `P${n},${n}\n\n`).join('')}`;

  test.each([
    ['tooLarge', Buffer.alloc(10 * 1024 * 1024 + 1, 'a'), undefined],
    ['tooManyRows', many(20_001), undefined],
    ['empty', '\uFEFF\r\n', undefined],
    ['notText', '\x07\x03\x04\x14\0\0\0\b\0\0', undefined],
    ['tooManyColumns', `name,sip\nAnn,1${',x'.repeat(499)}`, undefined],
    ['noNameColumn', 'Wer,phone\nAnn,1', undefined],
    ['noAddressColumn', 'name,Fax\nAnn,1', undefined],
    ['noHeader', 'Ann,ann@example.com', undefined],
    ['repeatedColumn', 'name,Name,sip\nAnn,Lee,1', 1],
    ['brokenQuote', 'name,sip\nAnn,1\n"Bob,2\n"Cy",3', 3],
    ['unknownEncoding', Buffer.from('name,sip\n\xc8\xe2\xe0\xed,1', 'latin1'), 2],
    ['unknownEncoding', Buffer.from('name,sip\nSch\x84fer,1', 'latin1'), 2],
    ['unknownEncoding', Buffer.from('name,sip\nAnn,1\nRen\x8e,2', 'latin1'), 3],
    ['unknownEncoding', Buffer.from('name,sip\nZo\xeb,1\nM\xc3\xbcller,2', 'latin1'), 2],
    ['unknownEncoding', Buffer.from('name,sip\nM\xc3\xbcller,1\nBob\xff,2', 'latin1'), 3],
    ['unknownEncoding', Buffer.from('name,sip\n\xb4\xc0\xb4\xa8,1', 'latin1'), 2],
  ])('is refused as %s', (code, file, line) => {
    const problem = expect.objectContaining({ code, ...(line && { line }) });
    expect(() => read(file)).toThrow(expect.objectContaining({ problem }));
  });

  test.each([
    ['signs', 'Ren\xe9', '\x95\x95\x95\x95'],
    ['another code page', 'Ren\xe9', '\xc8\xe2\xe0\xed \x81'],
    ['UTF-8', 'Ren\xe9', 'M\xc3\xbcller'],
    ['half a UTF-8 letter', 'Ren\xc3\xa9', 'cut \xc3'],
  ])('is not refused for %s in a column that is ignored', (_, name, notes) => {
    const file = Buffer.from(`name,phone,notes\n${name},1,${notes}`, 'latin1');
    expect(contactsOf(file)).toEqual([contact('René', { phone: ['1'] })]);
  });

  test('keeps a question mark at the end of a word, if it is Unicode', () => {
    expect(contactsOf('\uFEFFname,phone\nNew room?,1')[0].name).toBe('New room?');
  });

  test('reports a huge cell, also in a column whose values decide its meaning', () => {
    const { problems } = read(`name,Number\nAnn,${'1 '.repeat(1_000_000)}`);
    expect(problems).toMatchObject([{ line: 2, code: 'tooLong' }]);
  });

  test('may hold 20,000 rows, not counting empty ones', () => {
    expect(read(many(20_000)).rows).toHaveLength(20_000);
  });
});

describe('an exported file', () => {
  test('keeps a spreadsheet from running or reshaping a value', () => {
    const risky = contact('=1+1', { sip: ['@x'], h323: ['0123'], phone: ['+49301'] });
    const lines = writeContacts([risky, contact('a;=1', { phone: ['493012345678'] })]).split(
      '\r\n',
    );
    expect(lines.slice(1)).toEqual([
      `'=1+1,'@x,'0123,'+49301,,no`,
      `"a;=1",,,'493012345678,,no`,
      '',
    ]);
  });

  test('keeps a name that looks like a placeholder', () => {
    const people = ['None', '-', "'n/a"].map((name) => contact(name, { phone: ['1'] }));
    expect(contactsOf(writeContacts(people))).toEqual(people);
  });

  test('reads back unchanged', () => {
    const unit = fc.constantFrom(...`=+-@'",;|:0 1aé😀א`);
    const name = fc.string({ unit, minLength: 1 }).map((text) => text.trim() || 'x');
    const phone = fc.uniqueArray(fc.stringMatching(/^\+?\d{1,15}$/), { minLength: 1 });
    const person = fc.record({ name, phone, favourite: fc.boolean() });
    const people = fc.uniqueArray(person, { selector: (each) => each.name.replace(/ +/g, ' ') });
    fc.assert(
      fc.property(people, (all) => {
        const contacts = all.map(({ name, ...more }) => contact(name, more));
        expect(contactsOf(writeContacts(contacts))).toEqual(contacts);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
