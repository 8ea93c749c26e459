import type { Entry } from '../videoos/shapes/entry.ts';
import { addressKeys, contactKey, fromEntry, nameKey } from './contact.ts';
import type { ContactRecord, ContactRow } from './contact.ts';

export type ImportStep = ContactRow &
  ({ action: 'add' | 'keep' | 'differs' } | { action: 'favour'; id: string });

interface Stored {
  id: string;
  contact: ContactRecord;
}

function namedAddresses(contact: ContactRecord): string[] {
  const name = nameKey(contact.name);
  return addressKeys(contact).map((address) => `${name}\n${address}`);
}

/** Decides what each row needs, given what the device holds. */
export function planImport(rows: ContactRow[], entries: Entry[]): ImportStep[] {
  const stored = entries.map((entry): Stored => ({ id: entry.id, contact: fromEntry(entry) }));
  const same = new Map(stored.map((each) => [contactKey(each.contact), each]));

  // An entry that equals one row is not compared with the other rows. Two people can share a name
  // and a switchboard number, and a resumed import must still add the second of them.
  const inFile = new Set(rows.map(({ contact }) => contactKey(contact)));
  const similar = new Map(
    stored
      .filter(({ contact }) => !inFile.has(contactKey(contact)))
      .flatMap((each) => namedAddresses(each.contact).map((key) => [key, each] as const)),
  );

  return rows.map((row) => {
    const exact = same.get(contactKey(row.contact));
    const near = namedAddresses(row.contact).map((key) => similar.get(key));
    const match = exact ?? near.find(Boolean);
    if (!match) return { ...row, action: 'add' };
    if (!exact && near.includes(undefined)) return { ...row, action: 'differs' };
    const favour = row.contact.favourite && !match.contact.favourite;
    return favour ? { ...row, action: 'favour', id: match.id } : { ...row, action: 'keep' };
  });
}
