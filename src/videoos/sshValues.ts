// The values that the device's command line takes. A browser can check them too.
import * as v from 'valibot';
import { integer } from './exact.ts';

export const FRAMING_MODES = ['off', 'speaker', 'group', 'groupwithtransition'] as const;
export type FramingMode = (typeof FRAMING_MODES)[number];

export const SELF_VIEW_MODES = ['on', 'off', 'auto'] as const;
export type SelfViewMode = (typeof SELF_VIEW_MODES)[number];

export const AUTO_ANSWER_MODES = ['yes', 'no', 'donotdisturb'] as const;
export type AutoAnswerMode = (typeof AUTO_ANSWER_MODES)[number];

export const MAX_CAMERA_INDEX = 4;
export const cameraIndex = integer(1, MAX_CAMERA_INDEX);
/** A real device lists 12 inputs. */
export const contentIndex = integer(1, 12);
export const framingMode = v.picklist(FRAMING_MODES);
export const selfViewMode = v.picklist(SELF_VIEW_MODES);

/** What the command line can read and set. */
export interface SshSettings {
  /** The index of the camera in use. Reads as null if there is none. */
  camera: number | null;
  tracking: boolean;
  framing: FramingMode;
  /** The index of the input that is shared. Null stops sharing. */
  contentSource: number | null;
  autoAnswer: AutoAnswerMode;
  selfView: SelfViewMode;
}

export type SshSetting = keyof SshSettings;
