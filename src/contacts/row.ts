import { addressProblem, isInternational, splitAddresses, withPrefix } from './addresses.ts';
import { isEmptyName, isEmptyValue, unescapeCell } from './cell.ts';
import { addressKeys, distinct, type AddressKind, type ContactRow } from './contact.ts';
import type { Column, Field } from './fields.ts';
import { MAX_CELL_LENGTH, type CellCode, type RowRejection } from './rejections.ts';
import type { TableRow } from './table.ts';

interface Cell {
  column: string;
  value: string;
  /** The column's index. */
  at: number;
}

// Spreadsheets write TRUE and FALSE in the user's language.
const YES = /^(y|yes|t|true|1([.,]0+)?|x|on|\*|★|✓|j|ja|wahr|oui|vrai|s[ií]|verdadero)$/i;
const NO = /^(n|f|false|0([.,]0+)?|off|falsch|faux|falso)$/i;
const SPREADSHEET_ERROR = /^#([A-Z/0]+[!?]|#{3,})$/;
// Letters that were lost, or UTF-8 that was once opened as Windows-1252.
const GARBLED = /\ufffd|^\?\?[? ]*$|[ÂÃ][¡-¿]/;

function textProblem(value: string): CellCode | undefined {
  if (value.length > MAX_CELL_LENGTH) return 'tooLong';
  if (SPREADSHEET_ERROR.test(value)) return 'spreadsheetError';
  return GARBLED.test(value) ? 'garbled' : undefined;
}

/**
 * An export that is not Unicode writes "?" for each letter that it lacks. In a Unicode file, a
 * question mark at the end of a word is taken as meant.
 */
function hasLostLetters(name: string, isUnicode: boolean): boolean {
  return (isUnicode ? /\?\p{L}/u : /\?/).test(name);
}

/** The index of the phone column that a code belongs to: the next one, or else the last. */
function phoneColumnFor(prefixAt: number, columns: Column[]): number {
  const fields = columns.map(({ field }) => field);
  const next = fields.indexOf('phone', prefixAt);
  return next < 0 ? fields.lastIndexOf('phone') : next;
}

/** The row's contact, or every reason why it has none. */
export function readRow(
  { line, cells }: TableRow,
  columns: Column[],
  isUnicode: boolean,
): ContactRow | RowRejection[] {
  if (cells.slice(columns.length).some(Boolean)) return [{ line, code: 'extraCells' }];
  const problems: RowRejection[] = [];

  // The type stands before its number, as Google has it, or else after it.
  const isFax = (at: number): boolean => {
    const typeAt = [at - 1, at + 1].find((near) => columns[near]?.field === 'phoneType');
    return typeAt !== undefined && /fax|t[eé]l[eé]cop/i.test(cells[typeAt] ?? '');
  };
  const filled = columns.flatMap(({ field, title: column }, at) => {
    const value = cells[at];
    return value && !(field === 'phone' && isFax(at)) ? [{ field, column, value, at }] : [];
  });
  const cellsOf = (...fields: Field[]): Cell[] =>
    fields.flatMap((wanted) => filled.filter(({ field }) => field === wanted));

  /** Reports the cells that have a problem, and returns the others. */
  function valid(found: Cell[], problemOf: (value: string) => CellCode | undefined): Cell[] {
    return found.filter(({ column, value }) => {
      const code = problemOf(value);
      if (code) problems.push({ line, code, column, value });
      return !code;
    });
  }

  /** Adds the area code, and then the country code, that belong to the column at that index. */
  function prefixed(number: string, at: number): string {
    return cellsOf('phonePrefix')
      .filter((prefix) => phoneColumnFor(prefix.at, columns) === at)
      .map(({ value }) => unescapeCell(value))
      .sort((a, b) => Number(isInternational(a)) - Number(isInternational(b)))
      .reduce((rest, prefix) => withPrefix(prefix, rest), number);
  }

  function addresses(kind: AddressKind): string[] {
    const parts = valid(cellsOf(kind), textProblem).flatMap((cell) =>
      splitAddresses(kind, unescapeCell(cell.value)).map((part) => ({
        ...cell,
        value: addressProblem(kind, part) ? part : prefixed(part, cell.at),
      })),
    );
    const problemOf = (value: string): CellCode | undefined =>
      kind === 'email' && value.includes('?') ? 'lostLetters' : addressProblem(kind, value);
    return distinct(
      kind,
      valid(parts, problemOf).map(({ value }) => value),
    );
  }

  const found = {
    sip: addresses('sip'),
    h323: addresses('h323'),
    phone: addresses('phone'),
    email: addresses('email'),
  };
  const hasBadAddress = problems.length > 0;

  const nameCell = chooseName(cellsOf);
  if (!nameCell) problems.push({ line, code: 'noName' });
  else {
    valid(
      [nameCell],
      (value) =>
        textProblem(value) ?? (hasLostLetters(value, isUnicode) ? 'lostLetters' : undefined),
    );
  }
  const marks = valid(cellsOf('favourite'), (value) =>
    YES.test(value) || NO.test(value) || isEmptyValue(value) ? undefined : 'badFavourite',
  );
  const favourite =
    marks.some(({ value }) => YES.test(value)) ||
    cellsOf('labels').some(({ value }) => /(^|::: |,)(\* )?starred( :::|,|$)/im.test(value));

  const contact = { name: nameCell?.value ?? '', ...found, favourite };
  if (!hasBadAddress && addressKeys(contact).length === 0)
    problems.push({ line, code: 'noAddress' });
  return problems.length > 0 ? problems : { line, contact };
}

/** The name as given, else put together from its parts, else the first fallback. */
function chooseName(cellsOf: (...fields: Field[]) => Cell[]): Cell | undefined {
  const names = (...fields: Field[]): Cell[] =>
    cellsOf(...fields).filter(({ value }) => !isEmptyName(value));
  const parts = [
    names('name'),
    names('firstName', 'middleName', 'lastName'),
    names('fallbackName').slice(0, 1),
  ].find((each) => each.length > 0);
  const value = parts?.map((part) => unescapeCell(part.value).replaceAll('\n', ' ')).join(' ');
  return parts?.[0] && value ? { ...parts[0], value } : undefined;
}
