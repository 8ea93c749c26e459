import { UNKNOWN } from '../../room/parts.ts';
import type { Part, Parts } from '../../room/state.ts';
import type { RoomStore } from '../state/roomStore.ts';

/**
 * The readings that rules and MQTT may rely on. After a lost link, screens keep their old parts,
 * but here each one is null until the device has given it again.
 */
export function knownParts(
  store: Pick<RoomStore, 'link' | 'known' | 'readings'>,
  parts: Part[],
  before: Parts,
): Parts {
  // A part stays known through a write to it, or a mute from a panel would never be a change.
  const isKnown = (part: Part): boolean =>
    store.link === 'online' && Boolean(before[part] ?? store.known(part, Infinity));
  const known = parts.filter(isKnown).map((part) => [part, store.readings[part]]);
  return { ...UNKNOWN, ...Object.fromEntries(known) };
}
