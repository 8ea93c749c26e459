import type { InferOutput } from 'valibot';
import { fields, flag, known, number, text } from '../tolerant.ts';

export const camera = fields(
  { cameraIndex: number },
  {
    name: text,
    model: text,
    iconName: text,
    sessionID: number,
    sourceType: known<'SRC_PEOPLE' | 'SRC_CONTENT'>(),
    stateAutoFocus: text,
    stateFreeze: text,
    stateMarker: text,
    connected: flag,
    hasAutoFocus: flag,
    hasFocus: flag,
    hasFreeze: flag,
    hasMarker: flag,
    hasPan: flag,
    hasTilt: flag,
    hasZoom: flag,
    nearCamera: flag,
    ptzcapable: flag,
    selected: flag,
    /** A capability. Whether tracking is on cannot be read. */
    trackable: flag,
  },
);
export type Camera = InferOutput<typeof camera>;

export const preset = fields(
  { index: number },
  { imageLocation: text, sessionId: number, near: flag, stored: flag },
);
export type Preset = InferOutput<typeof preset>;
