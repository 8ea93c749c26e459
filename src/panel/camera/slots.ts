import type { PresetSlot } from '../../room/cameras.ts';
import type { RoomState } from '../../room/state.ts';

export interface Slot extends PresetSlot {
  /** From 1, in the device's order, whatever its indices are. */
  number: number;
  name: string | undefined;
}

const SHOWN = 10;

export function slotsOf({
  presets,
  presetNames,
}: Pick<RoomState, 'presets' | 'presetNames'>): Slot[] {
  return (presets ?? [])
    .filter((slot, at, all) => all.findIndex(({ index }) => index === slot.index) === at)
    .slice(0, SHOWN)
    .map((slot, at) => ({
      ...slot,
      number: at + 1,
      name: slot.stored ? presetNames[slot.index] : undefined,
    }));
}
