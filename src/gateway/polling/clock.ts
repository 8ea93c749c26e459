import type { RoomClock } from '../../room/state.ts';
import { areas, type Call } from '../../videoos/index.ts';
import { linkAfter } from './linkMachine.ts';

const { system } = areas;

// The device tells whole seconds, so anything less is noise that would wake every panel.
const NOTICEABLE_MS = 1500;

type Source = (call: Call) => Promise<{ time?: number; tzOffset?: number }>;

/** Best first: only the local time leaves no doubt about the sign of its offset. */
const SOURCES: Source[] = [
  async (call) => {
    const { time } = await call(system.getLocalTime);
    const [, sign, hours, minutes] = time.match(/([+-])(\d\d):(\d\d)$/) ?? [];
    const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    return { time: Date.parse(time), tzOffset: time.endsWith('Z') ? 0 : offset };
  },
  async (call) => {
    const { systemTime, timeOffset = NaN } = await call(system.get);
    return { time: systemTime, tzOffset: timeOffset / 60_000 };
  },
  (call) => call(system.getTime),
];

export async function readClock(call: Call, before: RoomClock | null): Promise<RoomClock | null> {
  let failure: unknown;
  for (const source of SOURCES) {
    try {
      const { time = NaN, tzOffset = NaN } = await source(call);
      if (!Number.isFinite(time + tzOffset)) continue;
      const skewMs = time - Date.now();
      const known = before?.skewMs ?? 0;
      return { skewMs: Math.abs(skewMs - known) > NOTICEABLE_MS ? skewMs : known, tzOffset };
    } catch (error) {
      if (linkAfter(error)) throw error;
      failure = error;
    }
  }
  if (failure) throw failure;
  return null;
}
