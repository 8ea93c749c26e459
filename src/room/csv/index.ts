// Contacts as CSV: `readContacts` makes a preview, whose `rows` go to `importContacts`.
export type { Contact, ContactRow } from './contact.ts';
export { exportContacts } from './exportContacts.ts';
export { importContacts, type ImportResult } from './importContacts.ts';
export type { Progress, TransferOptions } from './localEntries.ts';
export { ContactsFileError, describeProblem, MAX_BYTES } from './problems.ts';
export type { RowProblem } from './problems.ts';
export { readContacts, type Preview } from './readContacts.ts';
