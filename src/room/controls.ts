// What panel and gateway agree on about a room's displays and controls. No address is part of it.

export const CONTROL_ICONS = [
  'presentation',
  'projector',
  'screen',
  'lights',
  'dim',
  'blinds',
  'sound',
  'video',
  'power',
] as const;
export type ControlIcon = (typeof CONTROL_ICONS)[number];

export interface ControlState {
  id: string;
  name: string;
  icon: ControlIcon | null;
}

export type Power = 'on' | 'off' | 'warming' | 'cooling';

/** In the order of PJLink's six digits. */
export const DISPLAY_FAULTS = ['fan', 'lamp', 'temperature', 'cover', 'filter', 'other'] as const;
export type DisplayFault = (typeof DISPLAY_FAULTS)[number];

export interface DisplayState {
  id: string;
  name: string;
  /** `null` while the display does not say. */
  power: Power | null;
  /** Present only while the display reports a warning or an error. */
  faults?: DisplayFault[];
}

export type StepKind = 'display' | 'http' | 'tcp' | 'mqtt' | 'scene';

export type StepCause =
  'unreachable' | 'timeout' | 'refused' | 'wrongPassword' | 'notReady' | 'tooLarge' | 'notFound';

export interface FailedStep {
  /** Its place in the control's list, from 1. */
  step: number;
  kind: StepKind;
  /** Of the display or scene. */
  name?: string;
  cause: StepCause;
}
