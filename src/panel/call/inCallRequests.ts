// Apart from requests.ts, which is in the first load.
import type { Party } from '../../room/calls.ts';
import { toQuality, type Quality } from '../../room/quality.ts';
import { act, playTone } from '../../videoos/areas/audio.ts';
import { dropConnection, listStreams } from '../../videoos/areas/conferences.ts';
import { isUnsupported } from '../../videoos/errors.ts';
import type { RequestDeps } from '../link/requestDeps.ts';
import { withReading, type History } from './qualityHistory.ts';

export interface QualityReading {
  history: History;
  verdict: Quality | null;
}

export function dropParty({ call }: RequestDeps, party: Party): Promise<unknown> {
  return call(dropConnection, party.conferenceId, party.id);
}

export function sendTone({ call }: RequestDeps, dtmfChar: string): Promise<unknown> {
  // The route that clients use is not in the guide, so a device may have only the guide's.
  return call(playTone, { dtmfChar }).catch((error: unknown) => {
    if (!isUnsupported(error)) throw error;
    return call(act, { action: 'playDTMF', dtmfChar });
  });
}

export async function readQuality(
  { call, signal, previous }: RequestDeps & { previous?: QualityReading },
  conferenceId: string,
): Promise<QualityReading> {
  const streams = await call(listStreams, conferenceId, { signal });
  return { history: withReading(previous?.history ?? {}, streams), verdict: toQuality(streams) };
}
