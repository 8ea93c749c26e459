import { toContact } from '../../../room/contacts.ts';
import { MAX_FAVOURITES } from '../../../room/protocol.ts';
import type { Contact } from '../../../room/state.ts';
import * as directory from '../../../videoos/areas/directory.ts';
import { readFavorites } from '../../../videoos/paging.ts';
import type { Entry, EntryDraft } from '../../../videoos/shapes/entry.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';

/** `index` is the device's own, which may count from 0 or from 1. */
export type Favourite = Contact & { index: number };

export function readLocalEntry({ call, signal }: RequestDeps, id: string): Promise<Entry> {
  return call(directory.getLocal, id, { signal });
}

/** Replaces the entry with that id, or adds one. */
export function saveEntry({ call }: RequestDeps, draft: EntryDraft, id?: string): Promise<unknown> {
  return id ? call(directory.updateLocal, id, draft) : call(directory.createLocal, draft);
}

export function deleteEntry({ call }: RequestDeps, { id }: Contact): Promise<void> {
  return call(directory.deleteLocal, id);
}

export function changeMembers(
  { call }: RequestDeps,
  groupId: string,
  action: 'add' | 'remove',
  entryId: string,
): Promise<unknown> {
  return call(directory.actOnLocalMembers, groupId, { action, entryId });
}

export async function readFavourites({ call, signal }: RequestDeps): Promise<Favourite[]> {
  const entries = await readFavorites(call, { limit: MAX_FAVOURITES, signal });
  return entries.map((row, at) => ({ ...toContact(row), index: row.index ?? at + 1 }));
}

export function moveFavourite(
  { call }: RequestDeps,
  { serverId, id }: Contact,
  index: number,
): Promise<void> {
  return call(directory.moveFavorite, serverId, id, { index });
}
