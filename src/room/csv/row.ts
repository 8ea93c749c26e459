import { SEPARATOR } from './cell.ts';
import type { Column, Field } from './columns.ts';
import { addressKeys, distinct, type AddressKind, type ContactRow } from './contact.ts';
import type { CellCode, RowProblem } from './problems.ts';
import type { TableRow } from './table.ts';

interface Cell {
  column: string;
  value: string;
}

const MAX_LENGTH = 1000;
// Spreadsheets write TRUE and FALSE in the user's language.
const YES = /^(y|yes|t|true|1([.,]0+)?|x|on|\*|★|✓|j|ja|wahr|oui|vrai|s[ií]|verdadero)$/i;
const NO = /^(n|no|f|false|0([.,]0+)?|-|off|nein|falsch|non|faux|falso)$/i;
// 4.93E+11, 4930123.0, 4,930,123, and the -654 that +1-555-100 comes to as a formula.
const MANGLED =
  /^[+-]?\d+([.,]\d+)?E[+-]\d+$|^\d\.\d+E\d+$|^[1-9]\d*[.,]00?$|^\d{1,3}(,\d{3})+(\.0+)?$|^-\d+$/i;
const SPREADSHEET_ERROR = /^#(N\/A|NV|[A-Z/0]+[!?]|#{3,})$/;
// Letters that were lost, or UTF-8 that was once opened as Windows-1252.
const GARBLED = /\ufffd|^\?\?[? ]*$|[ÂÃ][¡-¿]/;

function faultOfText(value: string): CellCode | undefined {
  if (value.length > MAX_LENGTH) return 'tooLong';
  if (SPREADSHEET_ERROR.test(value)) return 'spreadsheetError';
  return GARBLED.test(value) ? 'garbled' : undefined;
}

function faultOfAddress(kind: AddressKind, value: string): CellCode | undefined {
  if (MANGLED.test(value)) return 'mangledNumber';
  if (kind === 'phone') return /\d/.test(value) && !/[@=]/.test(value) ? undefined : 'badPhone';
  if (kind === 'email') return /^[^\s@]+@[^\s@]+$/.test(value) ? undefined : 'badEmail';
  // An H.323 name may hold spaces, and so may a number that is dialled over SIP.
  return kind === 'sip' && /\s/.test(value) && /\p{L}/u.test(value) ? 'badAddress' : undefined;
}

function splitAddresses({ column, value }: Cell): Cell[] {
  return (
    value
      .split(SEPARATOR)
      // Phones wrap a copied number in invisible direction marks.
      .map((part) => part.replace(/\p{Cf}|^'(?=\d)/gu, '').trim())
      // Outlook gives colleagues an Exchange path in place of an email address.
      .filter((part) => part && !/^\/o=/i.test(part))
      .map((part) => ({ column, value: part }))
  );
}

/** The row's contact, or every reason why it has none. */
export function readRow({ line, cells }: TableRow, columns: Column[]): ContactRow | RowProblem[] {
  if (cells.slice(columns.length).some(Boolean)) return [{ line, code: 'extraCells' }];
  const problems: RowProblem[] = [];

  const isFax = (place: number): boolean =>
    columns[place - 1]?.field === 'phoneLabel' && /fax/i.test(cells[place - 1] ?? '');
  const filled = cells.flatMap((value, place) => {
    const { field, title: column = '' } = columns[place] ?? {};
    return value && !(field === 'phone' && isFax(place)) ? [{ field, column, value }] : [];
  });
  const cellsOf = (...fields: Field[]): Cell[] =>
    fields.flatMap((wanted) => filled.filter(({ field }) => field === wanted));

  function checked(found: Cell[], faultOf: (value: string) => CellCode | undefined): string[] {
    for (const { column, value } of found) {
      const code = faultOf(value);
      if (code) problems.push({ line, code, column, value });
    }
    return found.map(({ value }) => value);
  }

  const addresses = (kind: AddressKind): string[] =>
    distinct(
      kind,
      checked(
        cellsOf(kind).flatMap(splitAddresses),
        (value) => faultOfText(value) ?? faultOfAddress(kind, value),
      ),
    );

  const [name = ''] = checked(nameCell(cellsOf, columns), faultOfText);
  const marks = checked(cellsOf('favourite'), (value) =>
    YES.test(value) || NO.test(value) ? undefined : 'badFavourite',
  );
  const starred = cellsOf('labels').some(({ value }) =>
    /(^|::: )(\* )?starred( :::|$)/i.test(value),
  );
  const contact = {
    name,
    sip: addresses('sip'),
    h323: addresses('h323'),
    phone: addresses('phone'),
    email: addresses('email'),
    favourite: starred || marks.some((mark) => YES.test(mark)),
  };

  if (!name) problems.push({ line, code: 'noName' });
  if (addressKeys(contact).length === 0) problems.push({ line, code: 'noAddress' });
  return problems.length > 0 ? problems : { line, contact };
}

/** The name as given, else put together from its parts, else the company's. */
function nameCell(cellsOf: (...fields: Field[]) => Cell[], columns: Column[]): Cell[] {
  const [[name], [first]] = [cellsOf('name'), cellsOf('firstName')];
  // Beside "First name" alone, "Name" is the surname, unless it repeats the first name.
  const isSurname =
    first &&
    !name?.value.includes(first.value) &&
    !columns.some(({ field }) => field === 'lastName');
  if (name && !isSurname) return [name];
  const parts = cellsOf('firstName', 'middleName', 'lastName', 'name');
  if (!parts[0]) return cellsOf('company').slice(0, 1);
  return [{ column: parts[0].column, value: parts.map(({ value }) => value).join(' ') }];
}
