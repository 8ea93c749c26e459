import type { RoomCamera } from '../../room/cameras.ts';
import { namePreset } from '../../room/api/routes.ts';
import { setCamera, setFraming, setSelfView } from '../../room/api/sshRoutes.ts';
import type { FramingMode, SelfViewMode } from '../../videoos/sshValues.ts';
import {
  actOnPreset,
  getSnapshot,
  moveFar,
  moveNear,
  startTracking,
  stopTracking,
} from '../../videoos/areas/cameras.ts';
import type { Call, Download } from '../../videoos/operation.ts';
import type { RequestDeps } from '../link/requestDeps.ts';
import type { Move } from './press.ts';

export type PresetAction = 'activate' | 'store' | 'clear';

export function moveRequestFor(call: Call, { side, index }: RoomCamera): Move {
  return (command, options) => call(side === 'near' ? moveNear : moveFar, index, command, options);
}

export function readPicture(
  { call, signal }: RequestDeps,
  side: RoomCamera['side'],
): Promise<Download> {
  return call(getSnapshot, `${side}_image_1.jpg`, { signal });
}

export function setTracking({ call }: RequestDeps, index: number, on: boolean): Promise<unknown> {
  return call(on ? startTracking : stopTracking, index);
}

export function sendPresetAction(
  { call }: RequestDeps,
  index: number,
  action: PresetAction,
): Promise<unknown> {
  return call(actOnPreset, index, { action });
}

export function renamePreset({ call }: RequestDeps, index: number, name: string): Promise<unknown> {
  return call(namePreset, index, { name });
}

export function chooseCamera({ call }: RequestDeps, index: number): Promise<unknown> {
  return call(setCamera, { index });
}

export function chooseFraming({ call }: RequestDeps, mode: FramingMode): Promise<unknown> {
  return call(setFraming, { mode });
}

export function chooseSelfView({ call }: RequestDeps, mode: SelfViewMode): Promise<unknown> {
  return call(setSelfView, { mode });
}
