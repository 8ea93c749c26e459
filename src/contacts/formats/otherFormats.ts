// Names the formats that cannot be imported, so that a refusal can say what the file is.
import type { FileRejection } from '../rejections.ts';
import { textOf, type Archive } from './zip.ts';

type Signatures = [pattern: RegExp, format: string][];

/** By the first bytes, in hexadecimal. */
const BINARY: Signatures = [
  [/^25504446/, 'PDF'],
  [/^2142444e/, 'Outlook (.pst)'],
  [/^9ccbcb8d/, 'Windows Address Book (.wab)'],
  [/^53514c697465/, 'SQLite'],
  [/^000100005374616e64617264/, 'Access'],
  [/^62706c697374/, 'Apple Property List'],
  [/^1f8b/, 'gzip'],
  [/^425a683[1-9]314159/, 'bzip2'],
  [/^fd377a585a/, 'xz'],
  [/^377abcaf/, '7-Zip'],
  [/^526172211a/, 'RAR'],
  [/^.{514}7573746172(00|20)/, 'tar'],
  [/^89504e47/, 'PNG'],
  [/^ffd8ff/, 'JPEG'],
  [/^474946383[79]61/, 'GIF'],
  [/^(49492a00|4d4d002a)/, 'TIFF'],
  [/^52494646.{8}57454250/, 'WebP'],
  [/^0000.{4}66747970(6865|6d69)/, 'HEIC'],
];

/** By the start of the text. */
const TEXT: Signatures = [
  [/^(<\?xml[^]*)?<(!doctype html|html|table|body|meta)\b/i, 'HTML'],
  [/^<\?xml[^]*urn:schemas-microsoft-com:office:spreadsheet/, 'Excel 2003 (XML)'],
  [/^\{\\rtf/, 'RTF'],
  [/^(\[\s*)?\{\s*("[^"]*"\s*:|\})|^\[\s*(\[|\]|"vcard")/, 'JSON'],
  [/^BEGIN:VCALENDAR/i, 'iCalendar (.ics)'],
  [/^((#.*|version: 1)?\n)*dn::? /i, 'LDIF'],
  [/^\/\/ <!-- <mdb:mork/, 'Thunderbird (.mab)'],
  [/^(MIME-Version|Received|Return-Path): /i, 'MIME (.eml)'],
  [/^(---\n)?(\w+:\n\s*)?- \w+: .*\n +\w+: /, 'YAML'],
];

/** By the name of a part of an old Office file. */
const OFFICE: Signatures = [
  [/Workbook|Book/, 'Excel 97–2003 (.xls)'],
  [/WordDocument/, 'Word 97–2003 (.doc)'],
  [/__substg/, 'Outlook (.msg)'],
];

/** By the paths in a ZIP archive and the type that it states. */
const ZIPPED: Signatures = [
  [/opendocument\.spreadsheet/, 'OpenDocument (.ods)'],
  [/opendocument/, 'OpenDocument'],
  [/^xl\/workbook\.bin/m, 'Excel (.xlsb)'],
  [/^word\//m, 'Word (.docx)'],
  [/^ppt\//m, 'PowerPoint (.pptx)'],
  [/\.iwa$/m, 'Apple Numbers / Pages'],
];

const SNIFFED_LENGTH = 1024;

function match(signatures: Signatures, text: string): FileRejection | undefined {
  const format = signatures.find(([pattern]) => pattern.test(text))?.[1];
  return format ? { code: 'otherFormat', format } : undefined;
}

function hexStart(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, SNIFFED_LENGTH), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

export const isZip = (bytes: Uint8Array): boolean => /^504b0(304|506)/.test(hexStart(bytes));

export function otherBinaryFormat(bytes: Uint8Array): FileRejection | undefined {
  const start = hexStart(bytes);
  if (!start.startsWith('d0cf11e0')) return match(BINARY, start);
  const names = new TextDecoder('utf-16le').decode(bytes);
  if (names.includes('EncryptedPackage')) return { code: 'encrypted' };
  return match(OFFICE, names) ?? { code: 'otherFormat', format: 'Office 97–2003 (.xls, .doc)' };
}

export function otherTextFormat(text: string): FileRejection | undefined {
  const start = text.trimStart().slice(0, SNIFFED_LENGTH);
  const isXml = /^<(\?xml|!--|!doctype|[\w:-]+(\s[^<>]*)?>\s*<)/i.test(start);
  return match(TEXT, start) ?? (isXml ? { code: 'xml' } : undefined);
}

export function otherZipFormat(archive: Archive): FileRejection {
  const contents = [textOf(archive, 'mimetype'), ...archive.keys()].join('\n');
  return match(ZIPPED, contents) ?? { code: 'otherFormat', format: 'ZIP' };
}
