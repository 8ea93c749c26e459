import Papa from 'papaparse';
import type { Call } from '../videoos/operation.ts';
import { escapeCell, SEPARATOR } from './cell.ts';
import { ADDRESS_KINDS, addressKeys, fromEntry, type ContactRecord } from './contact.ts';
import { readLocalEntries, type TransferOptions } from './localEntries.ts';
import { withRateLimitRetry } from './rateLimitRetry.ts';

export interface ExportResult {
  csv: string;
  count: number;
  /** The names of groups, and of entries without an address. The device's XML holds those. */
  leftOut: string[];
}

export function writeContacts(contacts: ContactRecord[]): string {
  const rows = contacts.map((contact) => [
    escapeCell(contact.name),
    ...ADDRESS_KINDS.map((kind) => escapeCell(contact[kind].join(` ${SEPARATOR} `))),
    contact.favourite ? 'yes' : 'no',
  ]);
  const table = Papa.unparse([['name', ...ADDRESS_KINDS, 'favourite'], ...rows], {
    // Much of Europe splits at semicolons, which would make "a;=1+1" a formula.
    quotes: (cell: string) => cell.includes(';'),
  });
  // Without the byte-order mark, Excel reads UTF-8 as Windows-1252.
  return `\uFEFF${table}\r\n`;
}

/** The device's local contacts as a CSV file. */
export async function exportContacts(
  call: Call,
  options: TransferOptions = {},
): Promise<ExportResult> {
  const entries = await readLocalEntries(
    withRateLimitRetry(call, options.signal),
    () => true,
    options,
  );
  const contacts: ContactRecord[] = [];
  const leftOut: string[] = [];
  for (const entry of entries) {
    const contact = fromEntry(entry);
    if (entry.type === 'GROUP' || addressKeys(contact).length === 0) leftOut.push(contact.name);
    else contacts.push(contact);
  }
  return { csv: writeContacts(contacts), count: contacts.length, leftOut };
}
