import type { Camera } from '../videoos/areas/cameras.ts';

export interface RoomCamera {
  side: 'near' | 'far';
  index: number;
  name: string;
  selected: boolean;
  /** Pans or tilts. */
  turns: boolean;
  zooms: boolean;
  focuses: boolean;
  trackable: boolean;
}

/** An input whose picture can be shared, such as an HDMI cable. */
export type ContentSource = Pick<RoomCamera, 'index' | 'name' | 'selected'>;

export interface PresetSlot {
  /** The device's own index, which may count from 0 or from 1. */
  index: number;
  stored: boolean;
  /** Changes with the picture; null where there is none. */
  picture: string | null;
}

export function toContentSources(listed: Camera[]): ContentSource[] {
  return listed
    .filter((input) => input.connected && input.sourceType === 'SRC_CONTENT')
    .map(({ cameraIndex, name = '', selected = false }) => ({
      index: cameraIndex,
      name: name.trim(),
      selected,
    }));
}

/** The cameras that are really there: a device lists a dozen placeholders too. */
export function toCameras(side: RoomCamera['side'], listed: Camera[]): RoomCamera[] {
  return listed
    .filter((camera) => camera.connected && camera.sourceType !== 'SRC_CONTENT')
    .map((camera) => {
      const moves = camera.ptzcapable ?? true;
      return {
        side,
        index: camera.cameraIndex,
        name: camera.name?.trim() ?? '',
        selected: camera.selected ?? false,
        turns: (camera.hasPan ?? moves) || (camera.hasTilt ?? moves),
        zooms: camera.hasZoom ?? moves,
        focuses: camera.hasFocus ?? false,
        trackable: side === 'near' && (camera.trackable ?? false),
      };
    });
}
