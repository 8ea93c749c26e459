import * as v from 'valibot';
import {
  causeOfFailure,
  isAnswerable,
  REJECTED,
  type SimulatedConnection,
} from '../device/calls.ts';
import type { Device } from '../device/device.ts';
import { found, Refusal } from '../device/refusal.ts';
import {
  ACTIVE,
  conferenceIdOf,
  describeConference,
  describeConnection,
  describeTerminal,
  hasTerminal,
  PENDING,
} from './conferenceShapes.ts';
import { done, json, link, type Reply } from './reply.ts';
import { bodyOf, integerFrom, numberIn, type ApiRequest, type Routes } from './request.ts';

const dialTypes = `LOOPBACK AUTO VIDEO VOICE H320 H323 SIP GATEWAY POTS ISDN_VOICE SIP_SPEAKERPHONE
  POTS_SPEAKERPHONE VOICE_H323 VOICE_SIP VOICE_GATEWAY`.split(/\s+/);
// PolyDialer sends the rate as text.
const rateAsText = v.pipe(v.string(), v.digits(), v.transform(Number));
const target = {
  address: v.pipe(v.string(), v.regex(/\S/)),
  rate: v.nullish(v.pipe(v.union([v.number(), rateAsText]), integerFrom(0, 6144))),
  dialType: v.nullish(v.picklist(dialTypes)),
};
const password = v.nullish(v.string());
const oneCall = v.strictObject({ ...target, password });
const endPoint = v.strictObject({
  addresses: v.pipe(v.array(v.strictObject(target)), v.nonEmpty()),
});
const manyCalls = v.strictObject({
  endPointList: v.pipe(v.array(endPoint), v.nonEmpty()),
  password,
});
const callAction = v.strictObject({
  id: v.union([v.string(), v.number()]),
  callActionType: v.picklist(['ANSWER', 'IGNORE', 'HANGUP']),
});
const hangUpAction = v.strictObject({ action: v.literal('hangup') });

const filters = new Map<string, (connection: SimulatedConnection) => boolean>([
  ['ALL', () => true],
  ['ACTIVE', ({ state }) => state === 'CONNECTED'],
  ['ANSWERABLE', isAnswerable],
  ['INCOMING', ({ incoming }) => incoming],
  ['PENDING', ({ state }) => state === 'RINGING'],
]);

function within(
  connections: SimulatedConnection[],
  conferenceId: string | undefined,
): SimulatedConnection[] {
  return connections.filter((connection) => conferenceIdOf(connection) === conferenceId);
}

/** Refuses an unknown conference. A hung-up call is listed for a moment, but not found here. */
export function connectionsOf({ calls }: Device, { params }: ApiRequest): SimulatedConnection[] {
  const connections = within(calls.listed(), params.confID).filter(({ hungUp }) => !hungUp);
  found(connections[0], 'conference');
  return connections;
}

export function connectionOf(device: Device, request: ApiRequest): SimulatedConnection {
  const matches = ({ id }: SimulatedConnection): boolean => id === request.params.connID;
  return found(connectionsOf(device, request).find(matches), 'connection');
}

export function terminalOf(device: Device, request: ApiRequest): SimulatedConnection {
  const matches = ({ terminalId }: SimulatedConnection): boolean =>
    terminalId === request.params.termID;
  return found(connectionsOf(device, request).filter(hasTerminal).find(matches), 'terminal');
}

function dial(device: Device, request: ApiRequest): Reply {
  const { id } = device.dial(bodyOf(request, oneCall, 415));
  return json([link(`/rest/conferences/${ACTIVE}/connections/${id}`, 'item')]);
}

function hangUp({ calls }: Device, connections: SimulatedConnection[]): Reply {
  for (const connection of connections) calls.hangUp(connection);
  return json(0);
}

export const conferenceRoutes: Routes = {
  'GET /rest/conferences'(device) {
    const listed = device.calls.listed();
    const ids = [ACTIVE, PENDING].filter((id) =>
      id === PENDING ? device.calls.hasRung : within(listed, id).length > 0,
    );
    return json(ids.map((id) => describeConference(device, id, within(listed, id))));
  },
  'POST /rest/conferences': dial,

  'POST /rest/conferences/blast'(device, request) {
    const { endPointList } = bodyOf(request, manyCalls, 415);
    if (!device.blastDial) throw new Refusal(400, 'This device cannot blast dial.');
    for (const { addresses } of endPointList) {
      const reachable = addresses.find(({ address }) => causeOfFailure(address) === undefined);
      device.dial(found(reachable ?? addresses[0], 'address', 415));
    }
    return json(link(`/rest/conferences/${ACTIVE}`, 'item'));
  },

  'GET /rest/conferences/capabilities': ({ blastDial, makesCalls }) =>
    json({
      canBlastDial: makesCalls && blastDial,
      canMakeAudioCall: makesCalls,
      canMakeVideoCall: makesCalls,
    }),

  'POST /rest/conferences/callaction'({ calls }, request) {
    const { id, callActionType } = bodyOf(request, callAction);
    const named = calls.live().filter((one) => one.id === String(id));
    if (callActionType === 'HANGUP') calls.hangUp(found(named[0], 'call'));
    else if (callActionType === 'ANSWER')
      calls.answer(found(named.find(isAnswerable), 'ringing call'));
    else calls.hangUp(found(named.find(isAnswerable), 'ringing call'), REJECTED);
    return done;
  },

  'GET /rest/conferences/active': (device) =>
    json(describeConference(device, ACTIVE, within(device.calls.listed(), ACTIVE))),
  'POST /rest/conferences/active'(device, request) {
    bodyOf(request, hangUpAction);
    return hangUp(device, within(device.calls.live(), ACTIVE));
  },

  'GET /rest/conferences/{confID}'(device, request) {
    const id = request.params.confID ?? '';
    if (!/^(\d+|PENDING)$/.test(id)) throw new Refusal(400, 'This is not a conference id.');
    return json(describeConference(device, id, connectionsOf(device, request)));
  },
  'DELETE /rest/conferences/{confID}': (device, request) =>
    hangUp(device, connectionsOf(device, request)),

  'GET /rest/conferences/{confID}/connections'(device, request) {
    const filter = found(filters.get(request.query.filter ?? 'ALL'), 'filter', 400);
    const connections = connectionsOf(device, request).filter(filter);
    return json(connections.map((connection) => describeConnection(device, connection)));
  },
  'POST /rest/conferences/{confID}/connections'(device, request) {
    found(within(connectionsOf(device, request), ACTIVE)[0], 'active conference');
    return dial(device, request);
  },
  'GET /rest/conferences/{confID}/connections/{connID}': (device, request) =>
    json(describeConnection(device, connectionOf(device, request))),
  'POST /rest/conferences/{confID}/connections/{connID}'(device, request) {
    bodyOf(request, hangUpAction);
    return hangUp(device, [connectionOf(device, request)]);
  },
  'DELETE /rest/conferences/{confID}/connections/{connID}': (device, request) =>
    hangUp(device, [connectionOf(device, request)]),

  'GET /rest/conferences/{confID}/terminals'(device, request) {
    const joined = connectionsOf(device, request).filter(hasTerminal);
    return json(joined.map((connection) => describeTerminal(device, connection)));
  },
  'GET /rest/conferences/{confID}/terminals/{termID}': (device, request) =>
    json(describeTerminal(device, terminalOf(device, request))),
  'DELETE /rest/conferences/{confID}/terminals/{termID}': (device, request) =>
    hangUp(device, [terminalOf(device, request)]),

  'GET /rest/calllog/entries': ({ callLog }, request) =>
    json(callLog.rows.slice(0, numberIn(request, 'limit'))),
};
