import * as v from 'valibot';
import { filledLine, integer, line, numeral } from '../exact.ts';
import { documented, undocumented } from '../operation.ts';
import { conference, connection, loggedCall, mediaStream, terminal } from '../shapes/conference.ts';
import { fields, flag, id, link, list as listOf, number } from '../tolerant.ts';

const dialType = v.picklist([
  'AUTO',
  'VIDEO',
  'VOICE',
  'SIP',
  'H323',
  'H320',
  'GATEWAY',
  'POTS',
  'ISDN_VOICE',
  'SIP_SPEAKERPHONE',
  'POTS_SPEAKERPHONE',
  'VOICE_H323',
  'VOICE_SIP',
  'VOICE_GATEWAY',
  'LOOPBACK',
]);
export type DialType = v.InferOutput<typeof dialType>;

// A rate of 0 leaves the choice to the device.
const destination = {
  address: filledLine,
  dialType: v.optional(dialType, 'AUTO'),
  rate: v.optional(integer(0), 0),
};
const dialRequest = v.strictObject({ ...destination, password: v.optional(line) });
export type DialRequest = v.InferInput<typeof dialRequest>;

// The call is already ringing, so an odd reply must not invite a second one.
const dialled = v.fallback(listOf(link), []);

/** Lists the conferences. Derive call state from their connections: an idle device may list an empty one. */
export const list = documented({
  method: 'GET',
  path: '/rest/conferences',
  reply: listOf(conference),
});

/** Places a call, or adds it to the one in progress. The first link names the new connection. */
export const dial = documented({
  method: 'POST',
  path: '/rest/conferences',
  body: dialRequest,
  reply: dialled,
});

/** Calls several parties at once, where `getCapabilities` says `canBlastDial`. */
export const dialMany = documented({
  method: 'POST',
  path: '/rest/conferences/blast',
  body: v.strictObject({
    endPointList: v.pipe(
      v.array(
        v.strictObject({ addresses: v.pipe(v.array(v.strictObject(destination)), v.nonEmpty()) }),
      ),
      v.nonEmpty(),
    ),
    password: v.optional(line),
  }),
  reply: dialled,
});

/** Tells which kinds of call the device can place. */
export const getCapabilities = documented({
  method: 'GET',
  path: '/rest/conferences/capabilities',
  reply: fields({}, { canBlastDial: flag, canMakeAudioCall: flag, canMakeVideoCall: flag }),
});

/** Reads one conference. */
export const get = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}',
  reply: conference,
});

/** Hangs up on everyone. A conference that is already gone counts as done. */
export const hangUp = documented({
  method: 'DELETE',
  path: '/rest/conferences/{confID}',
  doneWhenGone: true,
});

/** Lists a conference's connections, or those that match `filter`. */
export const listConnections = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/connections',
  query: v.optional(
    v.strictObject({
      filter: v.optional(v.picklist(['ALL', 'ACTIVE', 'ANSWERABLE', 'INCOMING', 'PENDING'])),
    }),
  ),
  reply: listOf(connection),
});

/** Calls one more party into a conference. */
export const addConnection = documented({
  method: 'POST',
  path: '/rest/conferences/{confID}/connections',
  body: dialRequest,
  reply: dialled,
});

/** Reads one connection. */
export const getConnection = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/connections/{connID}',
  reply: connection,
});

/** Drops one connection. One that is already gone counts as done. */
export const dropConnection = documented({
  method: 'DELETE',
  path: '/rest/conferences/{confID}/connections/{connID}',
  doneWhenGone: true,
});

/** Lists the parties in a conference, with their names and mute state. */
export const listTerminals = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/terminals',
  reply: listOf(terminal),
});

/** Reads one party. */
export const getTerminal = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/terminals/{termID}',
  reply: terminal,
});

/** Drops one party. One that is already gone counts as done. */
export const dropTerminal = documented({
  method: 'DELETE',
  path: '/rest/conferences/{confID}/terminals/{termID}',
  doneWhenGone: true,
});

/** Reads the statistics of every audio and video stream in a conference. */
export const listStreams = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/mediastats',
  reply: listOf(mediaStream),
});

/** Reads the statistics of one connection's streams. */
export const listConnectionStreams = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/connections/{connID}/mediastat',
  reply: listOf(mediaStream),
});

/** Reads the statistics of one party's streams. */
export const listTerminalStreams = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/mediastats/terminals/{termID}',
  reply: listOf(mediaStream),
});

/** Reads one quality score for each party. */
export const listTerminalQuality = documented({
  method: 'GET',
  path: '/rest/conferences/{confID}/termmediastats',
  reply: listOf(fields({ id }, { quality: number })),
});

/** Answers or declines (`IGNORE`) the ringing connection with this `id`. */
export const respond = undocumented({
  method: 'POST',
  path: '/rest/conferences/callaction',
  body: v.strictObject({
    id: v.union([filledLine, integer(0)]),
    callActionType: v.picklist(['ANSWER', 'IGNORE']),
  }),
});

/** Lists past calls, newest first. */
export const listRecent = undocumented({
  method: 'GET',
  path: '/rest/calllog/entries',
  query: v.optional(v.strictObject({ limit: v.optional(numeral(1)) })),
  reply: listOf(loggedCall),
});
