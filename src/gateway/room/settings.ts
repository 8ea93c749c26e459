// What a person or an action can ask of the video system. A new setting is one row.
import type { StorePart, StoreParts } from '../../room/state.ts';
import { areas, prepare, type PreparedRequest } from '../../videoos/index.ts';
import type { FramingMode, SelfViewMode } from '../../videoos/sshValues.ts';
import { actionOf } from '../access/policy.ts';

const { audio, cameras, video } = areas;

export interface RestValues {
  mute: boolean;
  /** True hides it. */
  video: boolean;
  volume: number;
  preset: number;
}

export interface SshValues {
  camera: number;
  framing: FramingMode;
  selfView: SelfViewMode;
  sharing: { on: boolean; source?: number | null };
  sleep: boolean;
  doNotDisturb: boolean;
}

export type Values = RestValues & SshValues;
export type Setting = keyof Values;

/** A setting, and the value that is asked for. */
export type Change<Names extends Setting = Setting> = {
  [Name in Names]: { setting: Name; value: Values[Name] };
}[Names];

interface Row {
  /** Settings with one key overrule each other. Default: the setting's name. */
  wishKey?: string;
  /** A change to that setting may change this one too. */
  follows?: Setting;
  /** Where the device gives the value. */
  reading?: { part: StorePart; valueIn(parts: StoreParts): unknown };
}

/** Camera, framing, tracking, presets and the joystick all decide what the picture shows. */
export const AIM = 'aim';

export const selectedCamera = ({ cameras }: StoreParts): number | undefined =>
  cameras?.find(({ selected }) => selected)?.index;

export const SETTINGS: Record<Setting, Row> = {
  mute: { reading: { part: 'audio', valueIn: (parts) => parts.audio?.muted } },
  video: { reading: { part: 'video', valueIn: (parts) => parts.video?.hidden } },
  volume: { reading: { part: 'audio', valueIn: (parts) => parts.audio?.volume } },
  preset: { wishKey: AIM },
  camera: { wishKey: AIM, reading: { part: 'cameras', valueIn: selectedCamera } },
  framing: {
    wishKey: AIM,
    // Each camera may have its own.
    follows: 'camera',
    reading: { part: 'framing', valueIn: (parts) => parts.framing?.mode },
  },
  selfView: {},
  sharing: {},
  sleep: {},
  doNotDisturb: { reading: { part: 'doNotDisturb', valueIn: (parts) => parts.doNotDisturb?.on } },
};

export const wishKeyOf = (setting: Setting): string => SETTINGS[setting].wishKey ?? setting;

export const isPrivacy = (setting: Setting): boolean => setting === 'mute' || setting === 'video';

/** A mute, or the hiding of video. */
export const conceals = ({ setting, value }: Change): boolean =>
  isPrivacy(setting) && value === true;

/** An unmute, or the showing of video. */
export const reveals = ({ setting, value }: Change): boolean =>
  isPrivacy(setting) && value === false;

/** Whether the device's value is the one asked for. It may round a volume to an even number. */
export function matches({ setting, value }: Change, read: unknown): boolean {
  if (setting !== 'volume' || typeof read !== 'number') return read === value;
  return Math.abs(read - value) <= value % 2;
}

export const isOverRest = (change: Change): change is Change<keyof RestValues> =>
  ['mute', 'video', 'volume', 'preset'].includes(change.setting);

/** Throws if the device would not take the value. */
export function requestFor({ setting, value }: Change<keyof RestValues>): PreparedRequest {
  if (setting === 'mute') return prepare(audio.setMuted, { params: [], data: value });
  if (setting === 'video') return prepare(video.setHidden, { params: [], data: { mute: value } });
  if (setting === 'volume') return prepare(audio.setVolume, { params: [], data: value });
  return prepare(cameras.actOnPreset, { params: [value], data: { action: 'activate' } });
}

/** The setting that a request changes, if any. */
export function changeIn({ op, params, data }: PreparedRequest): Change | undefined {
  if (op === audio.setMuted) return { setting: 'mute', value: data as boolean };
  if (op === video.setHidden) return { setting: 'video', value: (data as { mute: boolean }).mute };
  if (op === audio.setVolume) return { setting: 'volume', value: Number(data) };
  if (op !== cameras.actOnPreset || actionOf(data) !== 'activate') return undefined;
  return { setting: 'preset', value: Number(params[0]) };
}
