import { act, actOnFence, listMeters } from '../../../videoos/areas/audio.ts';
import type { AudioMeter, Speaker } from '../../../videoos/areas/audio.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';

export async function readMeters({ call, signal }: RequestDeps): Promise<AudioMeter[]> {
  return (await call(listMeters, { signal })).filter(({ isValid }) => isValid !== false);
}

export async function playTone({ call }: RequestDeps, speaker: Speaker): Promise<Speaker> {
  await call(act, { action: 'playTestTone', speaker });
  return speaker;
}

export function stopTone({ call }: RequestDeps, speaker: Speaker): Promise<void> {
  return call(act, { action: 'stopPlayingTestTone', speaker });
}

export function startFence({ call }: RequestDeps): Promise<unknown> {
  return call(actOnFence, { action: 'start' });
}
