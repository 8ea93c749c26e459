import { expect, test } from 'vitest';
import { contact, contactsOf, read, refusalOf } from './reading.ts';

const card = (version, ...lines) =>
  ['BEGIN:VCARD', `VERSION:${version}`, ...lines, 'END:VCARD', ''].join('\r\n');
const bytes = (text) => Buffer.from(text, 'latin1');

const PHONE_BOOK =
  card(
    '2.1',
    'N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=',
    '=BCller;J=C3=B6rg;;Dr.;',
    'TEL;CELL;PREF:0171 5550110',
    'TEL;WORK;FAX:040 5550119',
    'PHOTO;ENCODING=BASE64;JPEG:AAAA',
    'BBBB==',
    '',
    'EMAIL;INTERNET:jm@example.com',
  ) +
  card(
    '3.0',
    'FN:Lee\\, An',
    ' n',
    'item1.TEL:+1 555 010 0111',
    'item2.TEL:+1 555 010 0119',
    'item2.X-ABLabel:_$!<HomeFAX>!$_',
    'IMPP;X-SERVICE-TYPE=SIP:sip:ann@example.com',
    'IMPP:xmpp:ann@example.org',
    'NOTE:TEL:1\\nEND:VCARD',
    'CATEGORIES:myContacts,starred',
  ) +
  card(
    '4.0',
    'ORG:Acme\\; Sons;Sales',
    'TEL;VALUE=uri;TYPE="voice,fax";LABEL="a:b":tel:%2B1-555-010-0112;ext=7',
    'IMPP:h323:192.0.2.7',
    'PHOTO:data:image/png;base64,AAAA',
  );
const PEOPLE = [
  contact('Jörg Müller', { phone: ['0171 5550110'], email: ['jm@example.com'] }),
  contact('Lee, Ann', { sip: ['ann@example.com'], phone: ['+1 555 010 0111'], favourite: true }),
  contact('Acme; Sons', { h323: ['192.0.2.7'], phone: ['+1-555-010-0112;ext=7'] }),
];

test.each([
  ['nothing special', PHONE_BOOK],
  ['a byte-order mark and LF', `\uFEFF${PHONE_BOOK.replaceAll('\r', '')}`],
  ['UTF-16', Buffer.from(`\uFEFF${PHONE_BOOK}`, 'utf16le')],
  [
    'lower case',
    PHONE_BOOK.replace(/^(BEGIN:VCARD|END:VCARD|TEL|FN)/gm, (word) => word.toLowerCase()),
  ],
  ['no line break between two cards', PHONE_BOOK.replaceAll('VCARD\r\nBEGIN', 'VCARDBEGIN')],
])('reads cards of all three versions with %s', (_, file) => {
  expect(contactsOf(file)).toEqual(PEOPLE);
  expect(read(file).problems).toEqual([]);
});

test('shows what it skipped, and lets a property be read as something else', () => {
  expect(read(PHONE_BOOK).ignoredColumns).toEqual(['FAX', 'PHOTO', 'IMPP', 'NOTE']);
  expect(contactsOf(PHONE_BOOK, { columns: { email: 'sip' } })[0].sip).toEqual(['jm@example.com']);
});

test.each([
  ['2.1', 'FN;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:Zo=EB', 'Zoë'],
  ['2.1', 'FN;CHARSET=windows-1251:\xc8\xe2\xe0\xed', 'Иван'],
  ['2.1', 'FN;CHARSET=SHIFT_JIS:\x8e\x52\x93\x63', '山田'],
  ['2.1', 'FN;CHARSET=ISO-8859-1:Zo\xc3\xab', 'Zoë'],
  ['2.1', 'FN:Ann\r\n Lee', 'Ann Lee'],
  ['2.1', 'FN;ENCODING=QUOTED-PRINTABLE:Ann=\r\n Lee=\r\n', 'Ann Lee'],
  ['3.0', 'FN:Zo\xc3\r\n\t\xab', 'Zoë'],
  ['3.0', 'FN;CHAR\r\n SET=UTF-8:Ann', 'Ann'],
  ['3.0', 'FN:\r\nN:Lee;Ann;B,C;;', 'Ann B C Lee'],
  ['4.0', 'FN;LANGUAGE=en:Ann\r\nFN;LANGUAGE=fr:Anne', 'Ann'],
])('version %s reads %j', (version, line, name) => {
  const { rows, encoding } = read(bytes(card(version, line, 'TEL:1')));
  expect([rows[0].contact.name, encoding]).toEqual([name, 'utf-8']);
});

test('says when it guessed the charset', () => {
  expect(read(bytes(card('2.1', 'FN:Zo\xeb', 'TEL:1')))).toMatchObject({
    rows: [{ contact: { name: 'Zoë' } }],
    encoding: 'windows-1252',
  });
});

test("does not take an agent's number for the contact's", () => {
  const agent = card('2.1', 'FN:Bob', 'TEL:2');
  expect(contactsOf(card('2.1', 'FN:Ann', 'AGENT:', agent, 'TEL:1'))).toEqual([
    contact('Ann', { phone: ['1'] }),
  ]);
});

test('reports a bad card by its first line, and reads the others', () => {
  const { rows, problems } = read(
    card('3.0', 'FN:Fax only', 'TEL;TYPE=fax:1') +
      'BEGIN:VCARD\r\nFN:Cut off\r\n' +
      card('3.0', 'FN:Ann', 'TEL:2') +
      card('2.1', 'FN;CHARSET=unheard-of;QUOTED-PRINTABLE:=E9', 'TEL:3'),
  );
  expect(rows).toMatchObject([{ line: 8, contact: { name: 'Ann' } }]);
  expect(problems).toMatchObject([
    { line: 1, code: 'noAddress' },
    { line: 6, code: 'brokenCard' },
    { line: 13, code: 'garbled' },
  ]);
});

test('refuses more than 20,000 cards', () => {
  expect(refusalOf(card('4.0').repeat(20_001)).problem.code).toBe('tooManyRows');
});

test('a video address that was typed as a phone number is read as what it is', () => {
  const lines = [
    'TEL;TYPE=VIDEO:a@example.com',
    'TEL:192.0.2.7',
    'IMPP;X-SERVICE-TYPE=SIP:b@example.com',
  ];
  expect(contactsOf(card('3.0', 'FN:Lab', ...lines))).toEqual([
    contact('Lab', { sip: ['a@example.com', 'b@example.com'], h323: ['192.0.2.7'] }),
  ]);
});

test('spaces around the parts of a name are dropped', () => {
  expect(contactsOf(card('3.0', 'N:Lee ; Ann ', 'TEL:4021'))[0].name).toBe('Ann Lee');
});
