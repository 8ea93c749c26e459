import Papa from 'papaparse';
import { tidyCell } from '../cell.ts';
import type { DecodedText } from '../decodeText.ts';
import { ContactsFileError, MAX_COLUMNS, MAX_ROWS } from '../rejections.ts';
import { findHeader, headerScore, MAX_TITLE_ROWS, splitHeader } from '../table.ts';
import type { Table, TableRow } from '../table.ts';

interface Candidate extends TableRow {
  offset: number;
  delimiter: string;
}

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_HEADER_LENGTH = 20_000;

function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count += 1;
  return count;
}

function cellText(cell: string): string {
  // After a space, the parser takes quotes for part of the value.
  return cell && tidyCell(cell.match(/^ +"(.*)" *$/)?.[1]?.replaceAll('""', '"') ?? cell);
}

/** The row at `offset`, split by the delimiter that gives most known titles, or else most cells. */
function candidateAt(text: string, offset: number): Candidate {
  const start = text.slice(offset, offset + MAX_HEADER_LENGTH);
  const line = 1 + lineBreaks(text.slice(0, offset));
  return DELIMITERS.map((delimiter) => {
    const [row = []] = Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 1 }).data;
    const cells = row.map(cellText);
    return { line, offset, delimiter, cells, score: headerScore(cells) };
  }).reduce((best, next) =>
    (next.score - best.score || next.cells.length - best.cells.length) > 0 ? next : best,
  );
}

/** The header tells the delimiter, so commas in a heading or in names cannot mislead. */
function headerOf(text: string): Candidate | undefined {
  const candidates: Candidate[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    if (/[\p{L}\d]/u.test(line)) candidates.push(candidateAt(text, index));
    if (candidates.length > MAX_TITLE_ROWS) break;
  }
  return findHeader(candidates);
}

export function readCsv({ text, encoding }: DecodedText): Table {
  const header = headerOf(text);
  if (!header) throw new ContactsFileError({ code: 'empty' });

  const rows: TableRow[] = [];
  let { line } = header;
  Papa.parse<string[]>(text.slice(header.offset), {
    delimiter: header.delimiter,
    newline: '\n',
    // The fast mode splits the whole file before the row limit can stop it.
    fastMode: false,
    step({ data, errors }) {
      // After a broken quote, nothing tells where the following rows begin.
      if (errors.length > 0) throw new ContactsFileError({ code: 'brokenQuote', line });
      const cells = data.map(cellText);
      if (cells.slice(MAX_COLUMNS).some(Boolean))
        throw new ContactsFileError({ code: 'tooManyColumns' });
      if (cells.some(Boolean)) rows.push({ line, cells: cells.slice(0, MAX_COLUMNS) });
      if (rows.length > MAX_ROWS + 1) throw new ContactsFileError({ code: 'tooManyRows' });
      line += data.reduce((sum, cell) => sum + lineBreaks(cell), 1);
    },
  });
  return { format: 'csv', encoding, ...splitHeader(rows) };
}
