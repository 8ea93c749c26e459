import type { Contact } from '../../room/state.ts';
import type { Attempt } from '../call/callMachine.ts';

type ContactKey = Pick<Contact, 'serverId' | 'id'>;

export const isSameContact = (a: ContactKey, b: ContactKey): boolean =>
  a.id === b.id && a.serverId === b.serverId;

/** By the room's live list where there is one, since a search result does not follow a change. */
export function isFavourite(contact: Contact, favourites: Contact[] | null): boolean {
  return favourites?.some((one) => isSameContact(one, contact)) ?? contact.favourite;
}

/** Leaves the choice of address to the device. */
export function toAttempt({ name, serverId, id }: Contact): Attempt {
  return { name, to: { kind: 'contact', serverId, id } };
}
