import type { Contact } from '../../room/state.ts';
import { listRecent } from '../../videoos/areas/conferences.ts';
import { getEntry, setFavorite } from '../../videoos/areas/directory.ts';
import type { LoggedCall } from '../../videoos/shapes/conference.ts';
import type { Entry } from '../../videoos/shapes/entry.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

const RECENT_CALLS = 50;

export function readContact({ call, signal }: RequestDeps, contact: Contact): Promise<Entry> {
  return call(getEntry, contact.serverId, contact.id, { signal });
}

export function readRecentCalls({ call, signal }: RequestDeps): Promise<LoggedCall[]> {
  return call(listRecent, { limit: RECENT_CALLS }, { signal });
}

export async function markFavourite(
  { call }: RequestDeps,
  contact: Contact,
  favorite: boolean,
): Promise<void> {
  await call(setFavorite, contact.serverId, contact.id, { favorite });
}
