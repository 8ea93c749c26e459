import { printable } from '../printable.ts';

export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_ROWS = 20_000;

/** Why a whole file is refused. */
export type FileProblem =
  | { code: 'tooLarge' | 'tooManyRows' | 'empty' | 'notText' | 'noHeader' }
  | { code: 'unknownEncoding' | 'brokenQuote'; line: number }
  | { code: 'repeatedColumn'; line: number; column: string };

export type CellCode =
  | 'mangledNumber'
  | 'spreadsheetError'
  | 'garbled'
  | 'tooLong'
  | 'badAddress'
  | 'badPhone'
  | 'badEmail'
  | 'badFavourite';

/** Why one row is left out. The other rows are imported. */
export type RowProblem = { line: number } & (
  | { code: 'noName' | 'noAddress' | 'extraCells' }
  | { code: CellCode; column: string; value: string }
  | { code: 'differs'; name: string }
  | { code: 'refused'; name: string; reason: string }
);

export class ContactsFileError extends Error {
  override name = 'ContactsFileError';
  constructor(readonly problem: FileProblem) {
    super(describeProblem(problem));
  }
}

const AS_TEXT = 'Format the column as text, type the value again and save.';

const plainCauses = {
  tooLarge: 'The file is over 10 MB. Split it.',
  tooManyRows: 'The file has over 20,000 rows. Split it.',
  empty: 'The file is empty.',
  notText: 'The file is not CSV text. In the spreadsheet, save it as "CSV UTF-8".',
  noHeader:
    'No header row was found. Add one with "name" and at least one of "sip", "h323", "phone" ' +
    'and "email", separated by commas, semicolons or tabs.',
  unknownEncoding:
    'The encoding is mixed, or neither Unicode nor Windows-1252. Save as "CSV UTF-8".',
  brokenQuote: 'A quote (") is not closed at the end of its cell. Close it or remove it.',
  noName: 'The row has no name.',
  noAddress: 'The row has no SIP or H.323 address, phone number or email address.',
  extraCells: 'The row has more cells than the header. Quote any value that holds the separator.',
};

const cellCauses: Record<CellCode, string> = {
  mangledNumber: `was rewritten as a number by a spreadsheet, and may have lost digits. ${AS_TEXT}`,
  spreadsheetError: `is a spreadsheet's error message. ${AS_TEXT}`,
  garbled: 'holds garbled characters. Type it again, and save as "CSV UTF-8".',
  tooLong: 'is over 1,000 characters.',
  badAddress: 'is not one address. Remove the spaces, or put ":::" between addresses.',
  badPhone: 'is not a phone number.',
  badEmail: 'is not an email address.',
  badFavourite: 'is neither yes nor no.',
};

function causeOf(problem: FileProblem | RowProblem): string {
  if ('value' in problem) {
    const { value, column, code } = problem;
    return `"${printable(value)}" in column "${printable(column)}" ${cellCauses[code]}`;
  }
  switch (problem.code) {
    case 'repeatedColumn':
      return `Column "${printable(problem.column)}" repeats an earlier one. Remove one of them.`;
    case 'differs':
      return `"${printable(problem.name)}" is on the device with some other addresses. Edit or delete it there.`;
    case 'refused':
      return `The device refused "${printable(problem.name)}": ${printable(problem.reason, 200)}`;
    default:
      return plainCauses[problem.code];
  }
}

/** The problem in English, safe to print on a terminal. */
export function describeProblem(problem: FileProblem | RowProblem): string {
  return ('line' in problem ? `Line ${problem.line}: ` : '') + causeOf(problem);
}
