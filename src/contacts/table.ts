import type { TextEncoding } from './decodeText.ts';
import type { Field } from './fields.ts';
import type { RowRejection } from './rejections.ts';
import { isAddressTitle, isNameTitle, kindOfTitle } from './titles.ts';

export interface TableRow {
  /** Where the row starts, as an editor or a spreadsheet counts. */
  line: number;
  cells: string[];
}

/** A contacts file of any format, as columns and rows of text. */
export interface Table {
  format: 'csv' | 'xlsx' | 'vcard';
  encoding: TextEncoding;
  /** The header. A title is empty where the file gives none. */
  titles: string[];
  headerLine: number;
  /** The rows below the header that hold something. */
  rows: TableRow[];
  /** Set by a format that defines what each column means. */
  fields?: Field[];
  /** Rows that could not be read at all. */
  problems?: RowRejection[];
  /** The indexes of columns in which a workbook holds plain numbers instead of text. */
  numericColumns?: Set<number>;
}

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 50;

const filledCount = (cells: string[]): number => cells.filter(Boolean).length;

/** The number of known titles, or 0 unless they include both a name and an address. */
export function headerScore(cells: string[]): number {
  const kinds = cells.map(kindOfTitle).filter((kind) => kind !== undefined);
  return kinds.some(isNameTitle) && kinds.some(isAddressTitle) ? kinds.length : 0;
}

/**
 * Finds the header among the first rows. Without known titles it is the first of the widest rows,
 * so that the user can say what its columns mean.
 */
export function findHeader<Row extends TableRow>(rows: Row[]): Row | undefined {
  const scores = rows.map(({ cells }) => headerScore(cells));
  // A heading such as "Rooms, phones" looks like a header, but the real one follows it.
  const known = scores.findIndex((score, at) => score > 0 && score >= (scores[at + 1] ?? 0));
  const widest = Math.max(...rows.map(({ cells }) => filledCount(cells)));
  return rows[known] ?? rows.find(({ cells }) => filledCount(cells) === widest);
}

/** Splits rows that start at `findHeader`'s row into titles and data. */
export function splitHeader(all: TableRow[]): Pick<Table, 'titles' | 'headerLine' | 'rows'> {
  const { line: headerLine = 1, cells = [] } = all[0] ?? {};
  // A file without a header must not lose its first contact.
  const isData = !headerScore(cells) && cells.some((cell) => /@|\d[\d\s./-]{2,}\d/.test(cell));
  if (isData) return { titles: cells.map(() => ''), headerLine, rows: all };

  const titles = cells.map((cell) => cell.replaceAll('\n', ' '));
  while (titles.at(-1) === '') titles.pop();
  // Files that were joined have the header more than once.
  const rows = all.filter((row) => titles.some((_, at) => row.cells[at] !== cells[at]));
  return { titles, headerLine, rows };
}
