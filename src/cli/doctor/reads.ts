import { parameterNames, type Operation, type Reply } from '../../videoos/operation.ts';
import { areas, operations } from '../../videoos/operations.ts';

const { calendar, cameras, conferences, directory, system } = areas;

/** What an operation answered, or undefined if it failed or has not been tried. */
export type Answers = <Op extends Operation>(op: Op) => Reply<Op> | undefined;

// A query's pages are left out, since a query would have to be created first.
const isHarmless = (op: Operation): boolean =>
  op.method === 'GET' && !op.effect && !op.download && !op.body && op !== directory.getQueryPage;

/** Outside a call, a healthy device refuses these. */
export const needsCall = (op: Operation): boolean => op.path.includes('/cameras/far/');

const rank = (op: Operation): number =>
  op === system.get ? -1 : parameterNames(op).length + Number(needsCall(op));

/** The reads without side effects or downloads. Lists come before the reads that need their ids. */
export const harmlessReads: readonly Operation[] = operations
  .filter(isHarmless)
  .sort((a, b) => rank(a) - rank(b) || a.path.localeCompare(b.path, 'en'));

export function liveConference(answers: Answers): Reply<typeof conferences.get> | undefined {
  return answers(conferences.list)?.find(({ connections }) =>
    connections?.some(({ state }) => state === 'CONNECTED'),
  );
}

/** Real ids for the path, taken from earlier answers. Undefined if the device has no such thing. */
export function idsFor(op: Operation, answers: Answers): unknown[] | undefined {
  const conference = liveConference(answers);
  const localId = answers(directory.getLocalServer)?.id;
  const entry = answers(directory.listFavorites)?.entries?.find(
    ({ serverId }) => op !== directory.getLocal || serverId === localId,
  );
  const sources = answers(needsCall(op) ? cameras.listFar : cameras.listNear);
  const known: Record<string, unknown> = {
    confID: conference?.id,
    connID: conference?.connections?.[0]?.id,
    termID: conference?.terminals?.[0]?.id,
    meetingId: answers(calendar.listMeetings)?.[0]?.id,
    sourceID: sources?.find(({ connected }) => connected)?.cameraIndex,
    index: answers(cameras.listPresets)?.[0]?.index,
    serverId: entry?.serverId,
    entryId: entry?.id,
  };
  const ids = parameterNames(op).map((name) => known[name]);
  return ids.includes(undefined) ? undefined : ids;
}

/** Without a `limit`, lists give one row, or all that there are. */
export function queryFor(op: Operation): object | undefined {
  return op === directory.listFavorites || op === conferences.listRecent
    ? { limit: 20 }
    : undefined;
}
