import { setMuted, setVolume } from '../../videoos/areas/audio.ts';
import { setHidden } from '../../videoos/areas/video.ts';
import type { Call, CallOptions } from '../../videoos/operation.ts';

export type PrivacyRequest = (call: Call, on: boolean, options: CallOptions) => Promise<unknown>;

export const muteMicrophone: PrivacyRequest = (call, on, options) => call(setMuted, on, options);

export const hideVideo: PrivacyRequest = (call, mute, options) =>
  call(setHidden, { mute }, options);

export function changeVolume(call: Call, volume: number, options: CallOptions): Promise<unknown> {
  return call(setVolume, volume, options);
}
