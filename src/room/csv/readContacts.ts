import { decodeText, misreadLine, type TextEncoding } from '../decodeText.ts';
import { contactKey, type ContactRow } from './contact.ts';
import { ContactsFileError, MAX_BYTES, type RowProblem } from './problems.ts';
import { readRow } from './row.ts';
import { readTable, type Table } from './table.ts';

/** What a file would import. */
export interface Preview {
  rows: ContactRow[];
  /** Of the rows that are left out. One row can have several. */
  problems: RowProblem[];
  /** The lines of rows that repeat an earlier row. */
  repeats: number[];
  /** Columns that hold something and are not imported. One without a title is `#` and its place. */
  ignoredColumns: string[];
  /** `windows-1252` is a guess, so ask the user to check the accents. */
  encoding: TextEncoding;
}

function ignoredColumns({ columns, rows }: Table): string[] {
  return columns.flatMap(({ field, title }, place) =>
    !field && rows.some(({ cells }) => cells[place]) ? [title || `#${place + 1}`] : [],
  );
}

/** Reads a CSV file, or throws a `ContactsFileError`. It needs no device. */
export function readContacts(bytes: Uint8Array): Preview {
  if (bytes.length > MAX_BYTES) throw new ContactsFileError({ code: 'tooLarge' });
  const decoded = decodeText(bytes);
  if (!decoded) throw new ContactsFileError({ code: 'notText' });
  const line = misreadLine(decoded);
  if (line) throw new ContactsFileError({ code: 'unknownEncoding', line });

  const table = readTable(decoded.text);
  const read = table.rows.map((row) => readRow(row, table.columns));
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

  return {
    rows: [...rows.values()],
    problems: read.filter((row) => Array.isArray(row)).flat(),
    repeats,
    ignoredColumns: ignoredColumns(table),
    encoding: decoded.encoding,
  };
}
