// The small workbook readers return 305550100 for a number that Excel shows as 0305550100. This
// one applies each cell's number format, so that a phone number keeps its zeros and its plus.
import { XMLParser } from 'fast-xml-parser';
import { format, isDateFormat } from 'numfmt';
import { tidyCell } from '../cell.ts';
import { ContactsFileError, MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from '../rejections.ts';
import { findHeader, MAX_TITLE_ROWS, splitHeader, type Table, type TableRow } from '../table.ts';
import { textOf, type Archive } from './zip.ts';

/** An element as the parser gives it: child elements by name, attributes by `@name`, and `#text`. */
type Element = Record<string, unknown>;

interface Workbook {
  strings: string[];
  /** By style. Unset where the number is read as plain digits. */
  numberFormats: (string | undefined)[];
}

export interface Sheet {
  name: string;
  read(): Table;
}

const ISO_DATE = 'yyyy-mm-dd';
// Excel keeps 15 digits, and turns later ones into zeros.
const FIRST_ROUNDED_NUMBER = 1e15;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  removeNSPrefix: true,
  alwaysCreateTextNode: true,
  parseTagValue: false,
  trimValues: false,
  // `decode` does this, so that a file cannot define entities of its own.
  processEntities: false,
});

function decode(text: unknown): string {
  return String(text ?? '').replace(
    /&(\w+);|&#(x?[\da-f]+);|_(x[\da-f]{4})_/gi,
    (whole, name?: string, reference?: string, escape?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${reference ?? escape}`)),
  );
}

/** The elements at a path of names below `parent`. */
function find(parent: Element, ...path: string[]): Element[] {
  return path.reduce<Element[]>(
    (elements, name) => elements.flatMap((each) => [each[name] ?? []].flat() as Element[]),
    [parent],
  );
}

const textAt = (parent: Element, ...path: string[]): string =>
  find(parent, ...path)
    .map((each) => decode(each['#text']))
    .join('');

/** A string is plain or made of styled runs. It is cut because many cells can share a long one. */
function stringOf(item: Element): string {
  return tidyCell(textAt(item, 't') + textAt(item, 'r', 't')).slice(0, MAX_CELL_LENGTH + 1);
}

function numberFormatsOf(styles: Element): Workbook['numberFormats'] {
  const custom = new Map(
    find(styles, 'numFmts', 'numFmt').map((each) => [
      each['@numFmtId'],
      decode(each['@formatCode']),
    ]),
  );
  return find(styles, 'cellXfs', 'xf').map(({ '@numFmtId': id }) => {
    const pattern = custom.get(id);
    // Excel's built-in date and time formats have these ids. Its other ones add no digits.
    if (pattern === undefined)
      return /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(String(id)) ? ISO_DATE : undefined;
    if (/^(general|@|0|#)$/i.test(pattern)) return undefined;
    return isDateFormat(pattern) ? ISO_DATE : pattern;
  });
}

function numberText(number: number, pattern: string | undefined): string {
  if (Math.abs(number) >= FIRST_ROUNDED_NUMBER) return number.toExponential();
  return pattern && number >= 0 ? format(pattern, number, { throws: false }) : String(number);
}

function cellText(cell: Element, { strings, numberFormats }: Workbook): string {
  const value = textAt(cell, 'v');
  const type = cell['@t'] ?? 'n';
  if (type === 'inlineStr') return find(cell, 'is').map(stringOf).join('');
  if (!value) {
    // A program that writes a formula may leave its result for Excel to work out.
    const formula = type === 'n' && textAt(cell, 'f');
    return formula ? (formula.match(/^"([^"]*)"$/)?.[1] ?? '#VALUE!') : '';
  }
  if (type === 's') return strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return tidyCell(
    type === 'n' ? numberText(Number(value), numberFormats[Number(cell['@s'] ?? 0)]) : value,
  );
}

/** "C7" is in the column with index 2. */
function columnIndex(reference: string): number {
  const letters = [...reference.replace(/\d/g, '')];
  return letters.reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
}

function readSheet(sheet: Element, workbook: Workbook): Table {
  const all: TableRow[] = [];
  const numericColumns = new Set<number>();
  let line = 0;
  for (const row of find(sheet, 'sheetData', 'row')) {
    line = Number(row['@r'] ?? line + 1);
    const cells: string[] = [];
    let at = -1;
    for (const cell of find(row, 'c')) {
      at = cell['@r'] ? columnIndex(String(cell['@r'])) : at + 1;
      const text = cellText(cell, workbook);
      if (!text) continue;
      if (at >= MAX_COLUMNS) throw new ContactsFileError({ code: 'tooManyColumns' });
      if ((cell['@t'] ?? 'n') === 'n' && /^[1-9][\d.]{5,}$/.test(text)) numericColumns.add(at);
      cells[at] = text;
    }
    if (cells.length > 0) all.push({ line, cells: Array.from(cells, (cell = '') => cell) });
    if (all.length > MAX_ROWS + MAX_TITLE_ROWS)
      throw new ContactsFileError({ code: 'tooManyRows' });
  }

  const header = findHeader(all.slice(0, MAX_TITLE_ROWS + 1));
  const table = splitHeader(header ? all.slice(all.indexOf(header)) : []);
  // Cells cannot slip sideways as they can in CSV, so one beyond the header is a column of its own.
  for (const { cells } of table.rows)
    while (table.titles.length < cells.length) table.titles.push('');
  return { format: 'xlsx', encoding: 'utf-8', numericColumns, ...table };
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof ContactsFileError ? error : new ContactsFileError({ code: 'damaged' });
  }
}

/** The sheets of a workbook that hold something, with the hidden ones last. */
export function readSheets(archive: Archive): Sheet[] {
  const root = (path: string, name: string): Element => {
    const [element] = orDamaged(() => find(parser.parse(textOf(archive, path)) as Element, name));
    if (!element) throw new ContactsFileError({ code: 'damaged' });
    return element;
  };
  const links = find(root('xl/_rels/workbook.xml.rels', 'Relationships'), 'Relationship');
  const pathOf = (link: Element | undefined): string => {
    const target = decode(link?.['@Target']);
    return target.startsWith('/') ? target.slice(1) : `xl/${target}`;
  };
  const optionalPart = (type: string, name: string): Element => {
    const path = pathOf(links.find((link) => String(link['@Type']).endsWith(`/${type}`)));
    return textOf(archive, path) ? root(path, name) : {};
  };

  return orDamaged(() => {
    const workbook: Workbook = {
      strings: find(optionalPart('sharedStrings', 'sst'), 'si').map(stringOf),
      numberFormats: numberFormatsOf(optionalPart('styles', 'styleSheet')),
    };
    const isHidden = (sheet: Element): number => Number(/hidden/i.test(String(sheet['@state'])));
    const paths = new Map(links.map((link) => [link['@Id'], pathOf(link)]));
    const unread = new Set(paths.values());
    return find(root('xl/workbook.xml', 'workbook'), 'sheets', 'sheet')
      .sort((a, b) => isHidden(a) - isHidden(b))
      .flatMap((sheet) => {
        const path = paths.get(sheet['@id']) ?? '';
        if (!archive.has(path) || !unread.delete(path))
          throw new ContactsFileError({ code: 'damaged' });
        if (!/<(\w+:)?(v|is|f)[\s>]/.test(textOf(archive, path)) || path.includes('chartsheets/'))
          return [];
        const read = (): Table => orDamaged(() => readSheet(root(path, 'worksheet'), workbook));
        return [{ name: decode(sheet['@name']), read }];
      });
  });
}
