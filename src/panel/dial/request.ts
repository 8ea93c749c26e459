import type { Parts } from '../../room/state.ts';
import { dial, dialMany, type DialType } from '../../videoos/areas/conferences.ts';
import type { Work } from '../link/commandMachine.ts';
import { DIAL_TYPES, type OfferedType } from './draft.ts';

export function dialTypesOf(can: Parts['capabilities']): OfferedType[] {
  const able: Partial<Record<OfferedType, boolean>> = { VIDEO: can?.video, VOICE: can?.audio };
  return DIAL_TYPES.filter((type) => able[type] !== false);
}

/** The request that calls one address, or several at once. */
export function dialAddresses(addresses: string[], dialType: DialType, passcode = ''): Work {
  const password = passcode ? { password: passcode } : {};
  const [only = '', another] = addresses;
  if (!another) return (call) => call(dial, { address: only, dialType, ...password });
  const endPointList = addresses.map((address) => ({ addresses: [{ address, dialType }] }));
  return (call) => call(dialMany, { endPointList, ...password });
}
