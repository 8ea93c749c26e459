import type { EntryRow } from '../videoos/shapes/entry.ts';

/** Enough of a directory entry to show it, and to ask for the rest. */
export interface Contact {
  id: string;
  serverId: string;
  name: string;
  group: boolean;
  favourite: boolean;
}

export function toContact(row: EntryRow): Contact {
  const names = [row.displayName, row.fullName, [row.firstName, row.lastName].join(' ')];
  return {
    id: row.id,
    serverId: row.serverId ?? row.link?.href.match(/directory\/([^/]+)\/entries/)?.[1] ?? 'local',
    name: names.map((name) => name?.trim()).find(Boolean) ?? row.id,
    group: row.type === 'GROUP',
    favourite: row.favorite ?? false,
  };
}
