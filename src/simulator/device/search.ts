import * as v from 'valibot';
import type { Directory } from './directory.ts';
import type { Entry } from './entry.ts';
import { globalEntries } from './sampleContacts.ts';

export const searchTerms = v.strictObject({
  searchString: v.optional(v.string()),
  serverScope: v.optional(v.picklist(['ALL', 'LOCAL', 'GLOBAL', 'FAVORITES'])),
  entryScope: v.optional(v.picklist(['SINGLE', 'GROUP', 'ANY_TIERED', 'ANY'])),
  groupScope: v.optional(v.picklist(['ONE_LEVEL', 'RECURSIVE'])),
  order: v.optional(v.picklist(['FIRST_NAME', 'LAST_NAME', 'DISPLAY_NAME'])),
  groupID: v.optional(v.string()),
});

type Terms = v.InferOutput<typeof searchTerms>;

const sortKeys = {
  FIRST_NAME: 'firstName',
  LAST_NAME: 'lastName',
  DISPLAY_NAME: 'displayName',
} as const;
const { compare } = new Intl.Collator('en');

export function search(directory: Directory, terms: Terms): Entry[] {
  const wanted = (terms.searchString ?? '').trim().toLowerCase();
  const type = terms.entryScope?.startsWith('ANY') ? undefined : terms.entryScope;
  const key = sortKeys[terms.order ?? 'DISPLAY_NAME'];
  return candidates(directory, terms)
    .filter((entry) => !type || entry.type === type)
    .filter((entry) => `${entry.displayName}\n${entry.fullName}`.toLowerCase().includes(wanted))
    .sort((a, b) => compare(a[key] || a.displayName, b[key] || b.displayName));
}

function candidates(directory: Directory, { groupID, groupScope, serverScope }: Terms): Entry[] {
  if (groupID) return membersOf(directory, groupID, groupScope === 'RECURSIVE');
  if (serverScope === 'FAVORITES') return directory.resolve(directory.favorites);
  return [
    ...(serverScope === 'GLOBAL' ? [] : directory.local.values()),
    ...(serverScope === 'LOCAL' ? [] : globalEntries().values()),
  ];
}

function membersOf(directory: Directory, groupId: string, recursive: boolean): Entry[] {
  const inside = (id: string): string[] => directory.resolve([id])[0]?.members ?? [];
  const ids = new Set(inside(groupId));
  // A set visits what is added on the way, and each id once, so groups in a ring end too.
  if (recursive) for (const id of ids) for (const member of inside(id)) ids.add(member);
  return directory.resolve([...ids]);
}
