// Contact files: `readContacts` makes a preview, whose `rows` go to `importContacts`.
export type { ContactRecord, ContactRow } from './contact.ts';
export { exportContacts } from './exportContacts.ts';
export { FIELDS, type Column, type Field, type FileLayout, type ReadOptions } from './fields.ts';
export { importContacts, type ImportResult } from './importContacts.ts';
export type { Progress, TransferOptions } from './localEntries.ts';
export {
  ContactsFileError,
  MAX_BYTES,
  type FileRejection,
  type RowRejection,
} from './rejections.ts';
export { readContacts, type Preview } from './readContacts.ts';
