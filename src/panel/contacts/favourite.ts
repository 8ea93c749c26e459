import type { Contact } from '../../room/state.ts';

/** By the room's live list where there is one, since a search result does not follow a change. */
export function isFavourite(contact: Contact, favourites: Contact[] | null): boolean {
  if (!favourites) return contact.favourite;
  return favourites.some(({ id, serverId }) => id === contact.id && serverId === contact.serverId);
}
