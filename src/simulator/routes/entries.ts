import * as v from 'valibot';
import type { Device } from '../device/device.ts';
import { entryFields, type Entry } from '../device/entry.ts';
import { found, Refusal } from '../device/refusal.ts';
import { search } from '../device/search.ts';
import { created, done, json, link, noContent, outcome, type Reply } from './reply.ts';
import { bodyOf, integerFrom, type ApiRequest, type Routes } from './request.ts';

const dialAction = v.strictObject({ action: v.literal('dial'), deviceId: v.nullish(v.string()) });
const memberAction = v.strictObject({
  action: v.picklist(['query', 'add', 'remove']),
  entryId: v.nullish(v.string()),
});
const MAX_DIALLED_MEMBERS = 8;

export function linkTo({ serverId, id }: Entry): object {
  return link(`/rest/directory/${serverId}/entries/${encodeURIComponent(id)}`);
}

/** An entry as lists show it, without any address. */
export function summarise({ directory }: Device, entry: Entry): object {
  const { id, serverId, type, displayName, firstName, lastName, fullName } = entry;
  return {
    id,
    serverId,
    type,
    displayName,
    firstName,
    lastName,
    fullName,
    presence: 'OFFLINE',
    favorite: directory.favorites.includes(id),
    readOnly: serverId !== 'local',
    addedLocally: serverId === 'local',
    link: linkTo(entry),
  };
}

export function protocolOf(serverId: string): string {
  return serverId === 'local' ? 'LOCAL' : 'LDAP';
}

function entryOf(
  { directory }: Device,
  { params: { serverId = 'local', entryId = '' } }: ApiRequest,
): Entry {
  return found(
    directory.resolve([entryId]).find((one) => one.serverId === serverId),
    'entry',
  );
}

function dial(device: Device, entry: Entry, deviceId?: string | null): void {
  const chosen = deviceId
    ? found(
        entry.devices.find(({ id }) => id === deviceId),
        'device',
      )
    : entry.devices[0];
  const { type, number, extension } = chosen?.addressList[0] ?? {};
  const phone = entry.workPhone || entry.mobilePhone || entry.homePhone;
  const address = found(number || phone || undefined, 'address', 400);
  const voice = !type || ['POTS', 'TELEPHONE', 'MOBILE'].includes(type);
  device.dial({
    address: extension ? `${address}##${extension}` : address,
    name: entry.displayName,
    dialType: voice ? 'VOICE' : /^(IP|H323)_/.test(type) ? 'H323' : 'SIP',
  });
}

/** The local server's favourite routes answer without a body. */
function favoriteReply({ serverId }: Entry): Reply {
  return serverId === 'local' ? done : outcome();
}

export const entryRoutes: Routes = {
  'POST /rest/directory/local/entries'({ directory }, request) {
    directory.add(bodyOf(request, entryFields));
    return created;
  },
  'PUT /rest/directory/local/entries/{entryId}'(device, request) {
    device.directory.write(entryOf(device, request).id, bodyOf(request, entryFields));
    return noContent;
  },
  'DELETE /rest/directory/local/entries/{entryId}'(device, request) {
    device.directory.remove(entryOf(device, request).id);
    return noContent;
  },

  'GET /rest/directory/{serverId}/entries/{entryId}'(device, request) {
    const entry = entryOf(device, request);
    const serverProtocol = protocolOf(entry.serverId);
    // Members are read by a query.
    return json({ ...entry, ...summarise(device, entry), serverProtocol, members: undefined });
  },

  'POST /rest/directory/{serverId}/entries/{entryId}'(device, request) {
    const entry = entryOf(device, request);
    const { deviceId } = bodyOf(request, dialAction);
    if (entry.type === 'SINGLE') {
      dial(device, entry, deviceId);
      return noContent;
    }
    const members = search(device.directory, { groupID: entry.id, entryScope: 'SINGLE' });
    if (!device.blastDial) throw new Refusal(501, 'This device cannot dial a group.');
    if (members.length > MAX_DIALLED_MEMBERS) throw new Refusal(507, 'The group is too large.');
    found(members[0], 'member', 400);
    for (const member of members) dial(device, member);
    return noContent;
  },

  'PUT /rest/directory/{serverId}/entries/{entryId}/favorite'(device, request) {
    const entry = entryOf(device, request);
    const { favorite } = bodyOf(request, v.strictObject({ favorite: v.boolean() }));
    device.directory.setFavorite(entry.id, favorite);
    return favoriteReply(entry);
  },

  'POST /rest/directory/{serverId}/entries/{entryId}/favorite'(device, request) {
    const entry = entryOf(device, request);
    const { favorites } = device.directory;
    if (!favorites.includes(entry.id)) throw new Refusal(400, 'The entry is not a favourite.');
    const { index } = bodyOf(request, v.strictObject({ index: integerFrom(1, favorites.length) }));
    device.directory.placeFavorite(entry.id, index);
    return favoriteReply(entry);
  },

  'POST /rest/directory/{serverId}/entries/{entryId}/members'(device, request) {
    const { directory } = device;
    const group = entryOf(device, request);
    const { action, entryId } = bodyOf(request, memberAction);
    if (group.type !== 'GROUP') throw new Refusal(400, 'The entry is not a group.');
    if (action === 'query') {
      return json({ id: directory.openQuery(search(directory, { groupID: group.id })) }, 201);
    }
    if (group.serverId !== 'local') throw new Refusal(400, 'The group is read-only.');
    if (!entryId || entryId === group.id) throw new Refusal(400, 'Invalid entryId.');
    found(directory.resolve([entryId])[0], 'entry');
    group.members = group.members.filter((id) => id !== entryId);
    if (action === 'add') group.members.push(entryId);
    return noContent;
  },
};
