import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { describeRejection } from '../../src/cli/contacts/describeRejection.ts';
import { contactsOf, refusalOf } from './reading.ts';
import { zip } from './workbook.ts';

const office = (part) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(part, 'utf16le')]);

test.each([
  [/XML.*Settings.*Import XML/, '<?xml version="1.0"?>\n<book><entry name="Ann"/></book>'],
  [/is XML/, Buffer.from('\uFEFF<AddressBook>\n<Contact/></AddressBook>', 'utf16le')],
  [/HTML/, '<!DOCTYPE html><table><tr><td>name,phone'],
  [/JSON/, '[\n  {"name": "Ann", "phone": "1"}\n]'],
  [/LDIF/, '# people\nversion: 1\n\ndn: cn=Ann,dc=example\nmail: a@example.com'],
  [/iCalendar/, 'BEGIN:VCALENDAR\r\nEND:VCALENDAR'],
  [/RTF/, '{\\rtf1 name,phone}'],
  [/PDF/, '%PDF-1.7\nname,phone'],
  [/PNG/, Buffer.from('89504e470d0a1a0a0000', 'hex')],
  [/gzip/, gzipSync('name,phone')],
  [/Excel 97–2003 \(\.xls\)/, office('Workbook')],
  [/with a password/, office('EncryptedPackage')],
  [/\.ods/, zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet' })],
  [/\.docx/, zip({ 'word/document.xml': '' })],
  [/format is ZIP/, zip({ 'people.csv': 'name,phone' })],
])('a refusal names the format: %s', (message, file) => {
  expect(describeRejection(refusalOf(file).problem)).toMatch(message);
});

test.each([
  '<Draft> list\nname,phone\nAnn,1',
  '[Rooms]\nname,phone\nAnn,1',
  'dn,cn,mobile\nx,Ann,1',
  'name,phone,notes\nAnn,1,"\nBEGIN:VCARD\n"',
])('%j is still CSV', (file) => {
  expect(contactsOf(file)).toMatchObject([{ name: 'Ann' }]);
});
