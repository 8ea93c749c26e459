import type { Conference, Connection } from '../videoos/shapes/conference.ts';

export type Phase = 'incoming' | 'calling' | 'connected' | 'ended';

/** One connection, named after whoever is at its far end. */
export interface Party {
  id: string;
  conferenceId: string;
  name: string;
  address: string;
  phase: Phase;
  /** By the device's clock, in milliseconds. */
  since: number | null;
  encrypted: boolean | null;
  muted: boolean;
  held: boolean;
  /** Probably Q.850. */
  cause: number | null;
}

export interface Calls {
  parties: Party[];
  lobby: boolean;
  held: boolean;
  canAdd: boolean;
}

function phaseOf({ state = '', incoming, answerable }: Connection): Phase {
  if (state === 'CONNECTED') return 'connected';
  if (['INACTIVE', 'DISCONNECTED'].includes(state)) return 'ended';
  // A state never seen counts as in progress, so that the call can still be hung up.
  return incoming && (answerable ?? state === 'RINGING') ? 'incoming' : 'calling';
}

const isHeld = (holdState: string | undefined): boolean =>
  /HELD|HOLD/.test(holdState ?? '') && !/^(NOT|UN)/.test(holdState ?? '');

function toParty(conference: Conference, connection: Connection): Party {
  const terminal = conference.terminals?.find((one) => one.parentConnectionId === connection.id);
  const address = connection.address ?? terminal?.address ?? '';
  const phase = phaseOf(connection);
  return {
    id: connection.id,
    conferenceId: conference.id,
    name: terminal?.name?.trim() || terminal?.callerID?.trim() || address,
    address,
    phase,
    since: (phase === 'connected' && connection.startTime) || null,
    encrypted: connection.encrypted ?? null,
    muted: terminal?.muted ?? false,
    held: isHeld(terminal?.holdState),
    cause: connection.causeCode || null,
  };
}

/** Call state comes from connections alone, since an idle device may list an empty conference. */
export function toCalls(conferences: Conference[]): Calls {
  const live = conferences.filter(({ connections = [] }) =>
    connections.some((connection) => ['calling', 'connected'].includes(phaseOf(connection))),
  );
  return {
    parties: conferences.flatMap((conference) =>
      (conference.connections ?? []).map((connection) => toParty(conference, connection)),
    ),
    lobby: live.some((conference) => conference.isWaitingInLobby),
    held: live.some((conference) => conference.isHolding || isHeld(conference.holdState)),
    canAdd: live.every((conference) => conference.capabilities?.canAddTerminal !== false),
  };
}

export function partiesIn(calls: Calls | null, ...phases: Phase[]): Party[] {
  return calls?.parties.filter((party) => phases.includes(party.phase)) ?? [];
}

/** The parties that a hang-up would disconnect. */
export function onTheLine(calls: Calls | null): Party[] {
  return partiesIn(calls, 'calling', 'connected');
}
