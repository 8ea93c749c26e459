import type { Parts, RoomState } from '../../room/state.ts';
import { inCall } from '../actions/events.ts';

/** What `roomdeck/ROOM/state` holds. `null` is unknown. It has no title, name or address. */
export interface MqttState {
  online: boolean;
  inCall: boolean | null;
  muted: boolean | null;
  volume: number | null;
  sharing: boolean | null;
  booked: boolean | null;
  /** A laptop uses the room's camera and microphones (Device Mode). */
  laptop: boolean | null;
  asleep: boolean | null;
}

export const MQTT_PARTS = [
  'audio',
  'calls',
  'apps',
  'content',
  'meetings',
  'clock',
  'deviceMode',
  'mode',
  'system',
] as const;

export const OFFLINE: MqttState = {
  online: false,
  inCall: null,
  muted: null,
  volume: null,
  sharing: null,
  booked: null,
  laptop: null,
  asleep: null,
};

export function toMqttState(
  shown: Pick<RoomState, 'device' | 'audio' | 'clock' | 'faults'>,
  known: Parts,
): MqttState {
  if (shown.device !== 'online') return OFFLINE;
  // What panels are shown stops saying "muted" as soon as an unmute leaves.
  const { audio, clock, faults } = shown;
  const { apps, content, meetings, deviceMode, mode, system } = known;
  const now = Date.now() + (clock?.skewMs ?? 0);
  const isInCall = inCall(known);
  return {
    online: true,
    // Until the apps have been read, Teams or Zoom may be in a meeting.
    inCall: isInCall || apps || faults.apps ? isInCall : null,
    muted: audio?.muted ?? null,
    volume: audio?.volume ?? null,
    sharing: content?.sharing ?? null,
    booked: meetings?.some((one) => !one.cancelled && one.start <= now && now < one.end) ?? null,
    // Older firmware has only the mode.
    laptop:
      mode?.deviceMode ||
      (deviceMode?.on ?? (faults.deviceMode === 'unsupported' && mode ? false : null)),
    asleep: system?.asleep ?? null,
  };
}
