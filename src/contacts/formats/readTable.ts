import { resolveColumns } from '../columns.ts';
import { decodeText, misreadLine, type DecodedText } from '../decodeText.ts';
import type { FileLayout, ReadOptions } from '../fields.ts';
import { ContactsFileError } from '../rejections.ts';
import { headerScore, type Table } from '../table.ts';
import { readCsv } from './csv.ts';
import { isZip, otherBinaryFormat, otherTextFormat, otherZipFormat } from './otherFormats.ts';
import { readVcards } from './vcard.ts';
import { readSheets } from './xlsx.ts';
import { unzip } from './zip.ts';

export interface FileContents {
  table: Table;
  sheets?: FileLayout['sheets'];
}

/** The sheet that the user chose, else the first with known titles, else the first. */
function readWorkbook(bytes: Uint8Array, wanted: string | undefined): FileContents {
  const archive = unzip(bytes);
  if (!archive.has('xl/workbook.xml')) throw new ContactsFileError(otherZipFormat(archive));
  const all = readSheets(archive);
  const names = all.map(({ name }) => name);
  const candidates = all.filter(
    ({ name }) => name.toLowerCase() === (wanted ?? name).toLowerCase(),
  );

  let first: FileContents | undefined;
  for (const { name, read } of candidates) {
    const contents = { table: read(), sheets: { names, chosen: name } };
    if (headerScore(contents.table.titles) > 0) return contents;
    first ??= contents;
  }
  if (first) return first;
  if (wanted === undefined || !names[0]) throw new ContactsFileError({ code: 'empty' });
  const layout = { columns: [], sheets: { names, chosen: names[0] } };
  throw new ContactsFileError({ code: 'unknownSheet', sheet: wanted }, layout);
}

/** The text of the columns that are imported, with each row on its own line of the file. */
function importedText(table: Table, options: ReadOptions): string {
  const { columns } = resolveColumns(table, options.columns);
  const read = columns.filter(({ field }) => field !== 'ignore');
  const lines = [read.map(({ title }) => title).join(' ')];
  for (const { line, cells } of table.rows) {
    const text = read.map(({ position }) => cells[position - 1]).join(' ');
    lines[line - 1] = text.replace(/[\n\p{Pd}]/gu, ' ');
  }
  return lines.join('\n');
}

/** Only the columns that are imported can show that the guess of Windows-1252 is wrong. */
function readCsvFile(bytes: Uint8Array, decoded: DecodedText, options: ReadOptions): Table {
  const table = readCsv(decoded);
  if (decoded.encoding !== 'windows-1252') return table;
  const line = misreadLine({ ...decoded, text: importedText(table, options) });
  if (!line && !decoded.text.startsWith('ï»¿')) return table;

  // The file may be UTF-8, with stray bytes in a column that is ignored.
  const lenient = decodeText(new TextEncoder().encode(new TextDecoder().decode(bytes)));
  const utf8 = lenient && readCsv(lenient);
  if (utf8 && !(utf8.titles + importedText(utf8, options)).includes('\ufffd')) return utf8;
  throw new ContactsFileError({ code: 'unknownEncoding', line: line ?? misreadLine(decoded) ?? 1 });
}

/** Tells the format from the file's contents, whatever its name, and reads it. */
export function readTable(bytes: Uint8Array, options: ReadOptions): FileContents {
  if (isZip(bytes)) return readWorkbook(bytes, options.sheet);
  const binary = otherBinaryFormat(bytes);
  if (binary) throw new ContactsFileError(binary);
  const decoded = decodeText(bytes);
  if (!decoded) throw new ContactsFileError({ code: 'notText' });
  const other = otherTextFormat(decoded.text);
  if (other) throw new ContactsFileError(other);
  if (options.sheet !== undefined) {
    throw new ContactsFileError({ code: 'unknownSheet', sheet: options.sheet });
  }

  // A card in the notes of a CSV file does not make it a vCard file.
  const firstCard = decoded.text.search(/^(ï»¿|[ \t])*BEGIN:VCARD[ \t]*$/im);
  if (firstCard < 0 || decoded.text.slice(0, firstCard).includes('"')) {
    return { table: readCsvFile(bytes, decoded, options) };
  }
  const isUtf16 = decoded.encoding.startsWith('utf-16');
  return { table: readVcards(isUtf16 ? new TextEncoder().encode(decoded.text) : bytes) };
}
