import Papa from 'papaparse';
import { cellValue } from './cell.ts';
import { columnOf, isHeader, repeatedColumn, type Column } from './columns.ts';
import { ContactsFileError, MAX_ROWS } from './problems.ts';

export interface TableRow {
  /** Where the row starts, as an editor counts lines. */
  line: number;
  cells: string[];
}

export interface Table {
  columns: Column[];
  /** Those below the header that hold something. */
  rows: TableRow[];
}

interface Header {
  offset: number;
  delimiter: string;
  columns: Column[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 50;
const MAX_HEADER_LENGTH = 20_000;

function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

function headerAt(text: string, offset: number, delimiter: string): Header {
  const start = text.slice(offset, offset + MAX_HEADER_LENGTH);
  const [cells = []] = Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 1 }).data;
  const columns = cells.map((cell) => columnOf(cellValue(cell)));
  while (columns.at(-1)?.title === '') columns.pop();
  return { offset, delimiter, columns };
}

/** The header tells the delimiter, so commas in a title or in names cannot mislead. */
function findHeader(text: string): Header {
  const known = ({ columns }: Header): number => columns.filter(({ field }) => field).length;
  let tried = 0;
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (!/\p{L}/u.test(line)) continue;
    const [best] = DELIMITERS.map((delimiter) => headerAt(text, index, delimiter))
      .filter(({ columns }) => isHeader(columns))
      .sort((a, b) => known(b) - known(a));
    if (best) return best;
    tried += 1;
    if (tried > MAX_TITLE_LINES) break;
  }
  throw new ContactsFileError({ code: text.trim() ? 'noHeader' : 'empty' });
}

export function readTable(text: string): Table {
  const { offset, delimiter, columns } = findHeader(text);
  let line = 1 + lineBreaks(text.slice(0, offset));
  const repeated = repeatedColumn(columns);
  if (repeated) {
    throw new ContactsFileError({ code: 'repeatedColumn', line, column: repeated.title });
  }

  const rows: TableRow[] = [];
  Papa.parse<string[]>(text.slice(offset), {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole file before the row limit can stop it.
    fastMode: false,
    step({ data, errors }) {
      // Where the following rows begin is anyone's guess.
      if (errors.length > 0) throw new ContactsFileError({ code: 'brokenQuote', line });
      const cells = data.map((cell) => cell && cellValue(cell));
      // Files that were joined have the header more than once.
      const isTitles = columns.every(({ title }, place) => title === cells[place]);
      if (!isTitles && cells.some(Boolean)) rows.push({ line, cells });
      if (rows.length > MAX_ROWS) throw new ContactsFileError({ code: 'tooManyRows' });
      line += data.reduce((sum, cell) => sum + lineBreaks(cell), 1);
    },
  });
  return { columns, rows };
}
