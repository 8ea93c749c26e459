import * as v from 'valibot';
import { filledLine, integer, line, numeral } from '../exact.ts';
import { documented } from '../operation.ts';
import { entry, entryDraft, page, row } from '../shapes/entry.ts';
import { fields, id, known, link, text } from '../tolerant.ts';

// The guide prints `Status`; devices are known to lower-case such fields.
const status = { status: text, Status: text };

function withStatus<T extends { status?: string; Status?: string }>({
  Status,
  ...rest
}: T): Omit<T, 'Status'> {
  return { ...rest, status: rest.status ?? Status };
}

const server = v.pipe(
  fields(
    {},
    {
      id,
      address: text,
      protocol: known<'LOCAL'>(),
      ...status,
      presenceServer: v.pipe(
        fields({}, { protocol: text, ...status }),
        v.transform((each) => withStatus(each)),
      ),
      link,
    },
  ),
  v.transform((each) => withStatus(each)),
);
export type DirectoryServer = v.InferOutput<typeof server>;

const search = v.strictObject({
  searchString: v.optional(line, ''),
  serverScope: v.optional(v.picklist(['ALL', 'LOCAL', 'GLOBAL', 'FAVORITES'])),
  entryScope: v.optional(v.picklist(['SINGLE', 'GROUP', 'ANY_TIERED', 'ANY'])),
  groupScope: v.optional(v.picklist(['ONE_LEVEL', 'RECURSIVE'])),
  order: v.optional(v.picklist(['FIRST_NAME', 'LAST_NAME', 'DISPLAY_NAME'])),
  groupID: v.optional(filledLine),
});
export type Search = v.InferInput<typeof search>;

const paging = v.optional(
  v.strictObject({ start: v.optional(numeral(1)), limit: v.optional(numeral(1)) }),
);
const created = fields({ id }, {});
const dialEntry = v.strictObject({ action: v.literal('dial'), deviceId: v.optional(filledLine) });
const favorite = v.strictObject({ favorite: v.boolean() });
const position = v.strictObject({ index: integer(0) });
const membership = v.variant('action', [
  v.strictObject({ action: v.literal('query') }),
  v.strictObject({ action: v.picklist(['add', 'remove']), entryId: filledLine }),
]);
const createdIfAny = v.fallback(v.optional(created), undefined);

/** Reads a page of favourites in their order. `start` counts from 1, and `limit` defaults to 1. */
export const listFavorites = documented({
  method: 'GET',
  path: '/rest/directory/favorites',
  query: paging,
  reply: page,
});

/** Reads the address and status of the global directory. */
export const getGlobalServer = documented({
  method: 'GET',
  path: '/rest/directory/global/server',
  reply: server,
});

/** Reads the top group of a multi-tier directory. */
export const getDefaultGroup = documented({
  method: 'GET',
  path: '/rest/directory/global/mtddefaultgroupentry',
  reply: row,
});

/** Reads the id and status of the device's own directory. */
export const getLocalServer = documented({
  method: 'GET',
  path: '/rest/directory/local/server',
  reply: server,
});

/** Adds a contact or group. The reply need not name it. */
export const createLocal = documented({
  method: 'POST',
  path: '/rest/directory/local/entries',
  body: entryDraft,
  reply: createdIfAny,
});

/** Reads a local entry with its addresses. */
export const getLocal = documented({
  method: 'GET',
  path: '/rest/directory/local/entries/{entryId}',
  reply: entry,
});

/** Deletes a local entry. */
export const deleteLocal = documented({
  method: 'DELETE',
  path: '/rest/directory/local/entries/{entryId}',
});

/** Replaces a local entry. */
export const updateLocal = documented({
  method: 'PUT',
  path: '/rest/directory/local/entries/{entryId}',
  body: entryDraft,
});

/** Calls a local entry, or one of its devices. */
export const dialLocal = documented({
  method: 'POST',
  path: '/rest/directory/local/entries/{entryId}',
  body: dialEntry,
});

/** Marks or unmarks a local entry as a favourite. */
export const setLocalFavorite = documented({
  method: 'PUT',
  path: '/rest/directory/local/entries/{entryId}/favorite',
  body: favorite,
});

/** Moves a local favourite to another place in the list. */
export const moveLocalFavorite = documented({
  method: 'POST',
  path: '/rest/directory/local/entries/{entryId}/favorite',
  body: position,
});

/** Adds to a local group, removes from it, or opens a query for its members. */
export const actOnLocalMembers = documented({
  method: 'POST',
  path: '/rest/directory/local/entries/{entryId}/members',
  body: membership,
  reply: createdIfAny,
});

/** Opens a search, which must be deleted afterwards. `searchDirectory` does both. */
export const createQuery = documented({
  method: 'POST',
  path: '/rest/directory/queries',
  body: search,
  reply: created,
});

/** Opens a query for the device's default list, which must be deleted afterwards. */
export const createInitialQuery = documented({
  method: 'GET',
  path: '/rest/directory/queries/initial',
  reply: created,
  effect: 'creates',
});

/** Reads a page of a query's results, or nothing while they are not ready. */
export const getQueryPage = documented({
  method: 'GET',
  path: '/rest/directory/queries/{queryId}',
  query: paging,
  reply: v.optional(page),
});

/** Frees a query. One that is already gone counts as done. */
export const deleteQuery = documented({
  method: 'DELETE',
  path: '/rest/directory/queries/{queryId}',
  doneWhenGone: true,
});

/** Reads an entry of any directory with its addresses. */
export const getEntry = documented({
  method: 'GET',
  path: '/rest/directory/{serverId}/entries/{entryId}',
  reply: entry,
});

/** Calls an entry of any directory, or one of its devices. */
export const dial = documented({
  method: 'POST',
  path: '/rest/directory/{serverId}/entries/{entryId}',
  body: dialEntry,
});

/** Marks or unmarks an entry of any directory as a favourite. */
export const setFavorite = documented({
  method: 'PUT',
  path: '/rest/directory/{serverId}/entries/{entryId}/favorite',
  body: favorite,
});

/** Moves a favourite of any directory to another place in the list. */
export const moveFavorite = documented({
  method: 'POST',
  path: '/rest/directory/{serverId}/entries/{entryId}/favorite',
  body: position,
});

/** Adds to a group of any directory, removes from it, or opens a query for its members. */
export const actOnMembers = documented({
  method: 'POST',
  path: '/rest/directory/{serverId}/entries/{entryId}/members',
  body: membership,
  reply: createdIfAny,
});

/** Uploads an XML file that a device exported, of at most 10 MB. */
export const importXml = documented({
  method: 'PUT',
  path: '/rest/directory/import',
  body: v.blob(),
  upload: 'application/xml',
  lane: 'bulk',
  timeoutMs: 120_000,
});

/** Streams the local directory as the device's own XML. */
export const exportXml = documented({
  method: 'GET',
  path: '/rest/directory/export',
  download: true,
  lane: 'bulk',
  timeoutMs: 60_000,
});
