/** What a column can be read as. */
export const FIELDS = [
  'name',
  'firstName',
  'middleName',
  'lastName',
  /** The name of a row that has no other, such as its company. */
  'fallbackName',
  'sip',
  'h323',
  'phone',
  'email',
  'favourite',
  /** Google's groups, of which "starred" marks a favourite. */
  'labels',
  /** "Work" or "Home Fax", beside a phone number. */
  'phoneType',
  /** A country or area code, which belongs in front of the nearest phone number. */
  'phonePrefix',
  'ignore',
] as const;
export type Field = (typeof FIELDS)[number];

export interface Column {
  /** As the file spells it. A column without a title is `#` and its position. */
  title: string;
  /** Counted from 1. */
  position: number;
  field: Field;
  /** The first value in the column. It is empty if the whole column is. */
  sample: string;
}

/** The user's corrections to how a file is read. */
export interface ReadOptions {
  /** Each key is a column's title, or `#` and its position. */
  columns?: Record<string, Field>;
  sheet?: string;
}

/** How a file was read. */
export interface FileLayout {
  columns: Column[];
  /** A workbook's sheets that hold something, and the one that was read. */
  sheets?: { names: string[]; chosen: string };
}
