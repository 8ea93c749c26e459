import { resolveColumns } from './columns.ts';
import { contactKey, type ContactRow } from './contact.ts';
import type { TextEncoding } from './decodeText.ts';
import type { FileLayout, ReadOptions } from './fields.ts';
import { readTable } from './formats/readTable.ts';
import { ContactsFileError, MAX_BYTES, MAX_ROWS, type RowRejection } from './rejections.ts';
import { readRow } from './row.ts';
import type { Table } from './table.ts';

/** What a file would import. */
export interface Preview extends FileLayout {
  format: Table['format'];
  rows: ContactRow[];
  /** Of the rows that are left out. One row can have several. */
  problems: RowRejection[];
  /** The lines of rows that repeat an earlier row. */
  repeats: number[];
  /** The titles of columns that hold something and are not imported. */
  ignoredColumns: string[];
  /** The titles of address columns that a workbook holds as numbers, which have no leading 0 or +. */
  numericColumns: string[];
  /** `windows-1252` is a guess, so ask the user to check the accents. */
  encoding: TextEncoding;
}

/** Whether the file shows that it can hold every letter. Plain ASCII does not. */
function isUnicode(bytes: Uint8Array, { format, encoding }: Table): boolean {
  if (format === 'xlsx' || encoding.startsWith('utf-16')) return true;
  return encoding === 'utf-8' && bytes.some((byte) => byte > 0x7f);
}

/** Reads a CSV, vCard or xlsx file, or throws a `ContactsFileError`. It needs no device. */
export function readContacts(bytes: Uint8Array, options: ReadOptions = {}): Preview {
  if (bytes.length > MAX_BYTES) throw new ContactsFileError({ code: 'tooLarge' });
  const { table, sheets } = readTable(bytes, options);
  if (table.rows.length > MAX_ROWS) throw new ContactsFileError({ code: 'tooManyRows' });
  const { columns, problem } = resolveColumns(table, options.columns);
  const layout = { columns: columns.filter(({ sample }) => sample), sheets };
  if (problem) throw new ContactsFileError(problem, layout);

  const unicode = isUnicode(bytes, table);
  const read = table.rows.map((row) => readRow(row, columns, unicode));
  const rows = new Map<string, ContactRow>();
  const repeats: number[] = [];
  for (const row of read) {
    if (Array.isArray(row)) continue;
    const key = contactKey(row.contact);
    const first = rows.get(key);
    if (first) {
      first.contact.favourite ||= row.contact.favourite;
      repeats.push(row.line);
    } else rows.set(key, row);
  }

  const problems = [...(table.problems ?? []), ...read.filter((row) => Array.isArray(row)).flat()];
  return {
    ...layout,
    format: table.format,
    rows: [...rows.values()],
    problems: problems.sort((a, b) => a.line - b.line),
    repeats,
    ignoredColumns: layout.columns
      .filter(({ field }) => field === 'ignore')
      .map(({ title }) => title),
    numericColumns: columns
      .filter(
        ({ field, position }) =>
          /^(phone|sip|h323)$/.test(field) && table.numericColumns?.has(position - 1),
      )
      .map(({ title }) => title),
    encoding: table.encoding,
  };
}
