import { areas, DeviceError, UnexpectedReplyError, type Call } from '../videoos/index.ts';

export interface RoomClock {
  /** How far the device's clock is ahead of the gateway's. */
  skewMs: number;
  /** Minutes ahead of UTC. */
  tzOffset: number;
  /** The gateway's own time zone, such as `Europe/Berlin`, for the dates of clock changes. */
  gatewayZone?: string;
}

const { system } = areas;

// The device tells whole seconds, so anything less is noise that would wake every panel.
const NOTICEABLE_MS = 1500;

type Source = (call: Call) => Promise<{ time?: number; tzOffset?: number }>;

/** In order of preference. Only the local time makes the sign of its offset certain. */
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
      return {
        skewMs: Math.abs(skewMs - known) > NOTICEABLE_MS ? skewMs : known,
        tzOffset,
        gatewayZone: before?.gatewayZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
      };
    } catch (error) {
      // Try the next route only if the device answered this one.
      if (!(error instanceof DeviceError || error instanceof UnexpectedReplyError)) throw error;
      failure = error;
    }
  }
  if (failure) throw failure;
  return null;
}
