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
  /** Absent until the control has run. */
  lastResult?: LastResult;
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

export interface StepRef {
  /** Its place in the control's list, from 1. */
  step: number;
  kind: StepKind;
  /** The step's own name, else that of its display or scene. */
  name?: string;
}

export interface FailedStep extends StepRef {
  cause: StepCause;
}

export interface ControlResult {
  failed: FailedStep[];
  /** A newer wish overruled these, or the opposite event ended the rule's run. */
  skipped: StepRef[];
}

export interface LastResult extends ControlResult {
  /** When the run ended, by the gateway's clock. */
  at: number;
  by: 'person' | 'rule';
}
