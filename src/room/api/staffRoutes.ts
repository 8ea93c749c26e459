// The gateway's own routes for AV staff: access, options and the overview.
import * as v from 'valibot';
import { line } from '../../videoos/exact.ts';
import { undocumented as route } from '../../videoos/operation.ts';
import { roomOptions } from '../options.ts';
import type { ProblemReport } from '../reports.ts';
import { givenName, ours } from './routes.ts';
import type { DeviceLink, Level, Part } from '../state.ts';

export interface Pairing {
  key: string;
  code: string;
  url: string;
}

export interface PanelInfo {
  id: string;
  name: string;
  level: Level;
  room: string | null;
  createdAt: number;
  /** Since the gateway started. */
  lastSeenAt: number | null;
  /** Whether it is the key that asks. */
  own: boolean;
}

export interface RoomSummary {
  id: string;
  name: string;
  device: DeviceLink;
  model: string;
  inCall: boolean;
  noMicrophone: boolean;
  /** The parts that the device has, but fails to give. */
  faults: Part[];
  /** Reports that staff have not cleared, the oldest first. */
  problems: ProblemReport[];
  panels: PanelInfo[];
}

export const elevate = route({
  method: 'POST',
  path: '/elevation',
  body: v.strictObject({ pin: line }),
});

export const endElevation = route({ method: 'DELETE', path: '/elevation' });

/** Changes the options given, and keeps the others. */
export const setOptions = route({ method: 'PUT', path: '/options', body: v.partial(roomOptions) });

export const listPanels = route({ method: 'GET', path: '/panels', reply: ours<PanelInfo[]>() });

export const pairPanel = route({
  method: 'POST',
  path: '/panels',
  body: v.strictObject({ name: givenName }),
  reply: ours<Pairing>(),
});

export const revokePanel = route({ method: 'DELETE', path: '/panels/{id}' });

// These two are under `/api`, since they belong to no one room.

/** Exchanges a pairing code for a key. `room` is null for an admin key. */
export const redeemCode = route({
  method: 'POST',
  path: '/pair',
  body: v.strictObject({ code: line }),
  reply: ours<{ key: string; room: string | null }>(),
});

export const listRooms = route({
  method: 'GET',
  path: '/rooms',
  reply: ours<{ now: number; rooms: RoomSummary[] }>(),
});
