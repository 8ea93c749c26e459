import { act, actOnFence, listMeters } from '../../../videoos/areas/audio.ts';
import type { AudioMeter, Speaker } from '../../../videoos/areas/audio.ts';
import type { RequestContext } from '../../link/requestContext.ts';

export async function readMeters({ call, signal }: RequestContext): Promise<AudioMeter[]> {
  return (await call(listMeters, { signal })).filter(({ isValid }) => isValid !== false);
}

export async function playTone({ call }: RequestContext, speaker: Speaker): Promise<Speaker> {
  await call(act, { action: 'playTestTone', speaker });
  return speaker;
}

export function stopTone({ call }: RequestContext, speaker: Speaker): Promise<void> {
  return call(act, { action: 'stopPlayingTestTone', speaker });
}

export function startFence({ call }: RequestContext): Promise<unknown> {
  return call(actOnFence, { action: 'start' });
}
