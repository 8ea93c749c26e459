import { areas, prepare, type PreparedRequest } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';

const { audio, cameras } = areas;

/** `Number` would read an empty message as 0. */
const numberIn = (payload: string): number =>
  /^\d+(\.0+)?$/.test(payload) ? Number(payload) : NaN;

function switchIn(payload: string): boolean {
  if (/^(true|on|1)$/i.test(payload)) return true;
  if (/^(false|off|0)$/i.test(payload)) return false;
  throw new Problem('badInput', 'Expected true or false.');
}

/** The request that a panel would send for `roomdeck/ROOM/set/NAME`. Throws on a bad payload. */
export function deviceRequest(name: string, payload: string): PreparedRequest {
  if (name === 'muted') return prepare(audio.setMuted, { params: [], data: switchIn(payload) });
  if (name === 'volume') return prepare(audio.setVolume, { params: [], data: numberIn(payload) });
  if (name !== 'preset')
    throw new Problem('notFound', 'Expected muted, volume, preset or control.');
  const recall = { params: [numberIn(payload)], data: { action: 'activate' } };
  return prepare(cameras.actOnPreset, recall);
}
