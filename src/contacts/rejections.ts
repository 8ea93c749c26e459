import type { FileLayout } from './fields.ts';

export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 500;
export const MAX_CELL_LENGTH = 1000;

/** Why a whole file is refused. */
export type FileRejection =
  | { code: 'tooLarge' | 'tooLargeUnpacked' | 'tooManyRows' | 'tooManyColumns' | 'empty' }
  | { code: 'notText' | 'xml' | 'encrypted' | 'damaged' }
  | { code: 'otherFormat'; format: string }
  | { code: 'noHeader' | 'noNameColumn' | 'noAddressColumn' }
  | { code: 'unknownEncoding' | 'brokenQuote'; line: number }
  | { code: 'repeatedColumn'; line: number; column: string }
  | { code: 'unknownColumn'; column: string }
  | { code: 'unknownSheet'; sheet: string };

export type CellCode =
  | 'mangledNumber'
  | 'date'
  | 'spreadsheetError'
  | 'garbled'
  | 'lostLetters'
  | 'tooLong'
  | 'badAddress'
  | 'badPhone'
  | 'unclearNumbers'
  | 'badEmail'
  | 'badFavourite';

/** Why one row is left out. The other rows are imported. */
export type RowRejection = { line: number } & (
  | { code: 'noName' | 'noAddress' | 'extraCells' | 'brokenCard' }
  | { code: CellCode; column: string; value: string }
  | { code: 'differs'; name: string }
  | { code: 'refused'; name: string; reason: string }
);

export class ContactsFileError extends Error {
  override name = 'ContactsFileError';
  /** `layout` is set where another choice of columns or sheet can mend the problem. */
  constructor(
    readonly problem: FileRejection,
    readonly layout?: FileLayout,
  ) {
    super(problem.code);
  }
}
