import type { CalendarStatus } from './device/calendar.ts';
import type { Camera } from './device/cameras.ts';
import type { FarEnd } from './device/calls.ts';
import type { Device, Provider } from './device/device.ts';
import type { Entry } from './device/entry.ts';
import type { Link } from './network/link.ts';
import type { Firmware } from './options.ts';

/** Each axis runs from -50,000 to 50,000, and grows to the right, up, in and far. */
export interface CameraState {
  index: number;
  connected: boolean;
  pan: number;
  tilt: number;
  zoom: number;
  focus: number;
  /** The direction, such as `MOVE_LEFT`, until a stop arrives; also at the end of its travel. */
  moving: string | null;
  tracking: boolean;
}

/** What is true inside the device, whatever its replies have said. */
export interface DeviceState {
  name: string;
  firmware: Firmware;
  /** False while unplugged or rebooting. */
  online: boolean;
  plugged: boolean;
  latencyMs: number;
  /** The time for each request while they are served one at a time, else 0. */
  serialMs: number;
  reboots: number;
  resets: number;
  muted: boolean;
  muteLocked: boolean;
  volume: number;
  microphones: number;
  /** Every DTMF character played so far. */
  tones: string;
  /** The speaker that plays the test tone, such as `SPEAKER_LEFT`. */
  testTone: string | null;
  acousticFence: boolean;
  videoHidden: boolean;
  deviceMode: boolean;
  signage: boolean;
  environmentApp: boolean;
  controllerMac: string;
  provider: Provider;
  asleep: boolean;
  /** These three are in the command line's words. */
  framing: string;
  selfView: string;
  autoAnswer: string;
  /** The index of the people camera in use, and of the content input that is chosen. */
  selectedCamera: number | null;
  selectedContent: number | null;
  /** The device's clock in milliseconds, and its zone in minutes east of UTC. */
  time: number;
  tzOffset: number;
  calendarStatus: CalendarStatus;
  /** The steerable cameras: 1 and 2 show people, 3 shows documents. */
  cameras: CameraState[];
  farCameras: CameraState[];
  presets: { index: number; stored: boolean }[];
  /** Calls that ring, are connected or have just failed. One that was hung up is gone at once. */
  connections: { id: string; address: string; state: string; incoming: boolean }[];
  farEnd: FarEnd;
  /** The source of the shared content. */
  content: string | null;
  collaboration: string;
  contentSaving: boolean;
  /** Logins held now. */
  sessions: number;
  /** Logins granted so far. */
  logins: number;
  /** Wrong passwords so far. */
  failedLogins: number;
  /** Connections open now. */
  sockets: number;
  peakSockets: number;
  /** Directory queries that nobody has deleted. */
  openQueries: number;
  localEntries: (Entry & { favorite: boolean })[];
  /** Entry ids, in their order. */
  favorites: string[];
}

function cameraState({ index, connected, motor, tracking }: Camera): CameraState {
  return { index, connected, ...motor.position(), moving: motor.direction, tracking };
}

export function inspect(device: Device, link: Link): DeviceState {
  const { calls, cameras, collaboration, directory, sessions } = device;
  const favorites = new Set(directory.favorites);
  return structuredClone({
    name: device.settings.name,
    firmware: device.settings.firmware,
    online: link.online,
    plugged: link.plugged,
    latencyMs: link.latencyMs,
    serialMs: link.processor.serialMs,
    reboots: device.reboots,
    resets: device.resets,
    ...device.audio,
    ...device.modes,
    selectedCamera: cameras.selected('SRC_PEOPLE')?.index ?? null,
    selectedContent: cameras.selected('SRC_CONTENT')?.index ?? null,
    controllerMac: device.controllerMac,
    time: device.clock.now(),
    tzOffset: device.clock.tzOffset,
    calendarStatus: device.calendar.status,
    cameras: cameras.near.filter((camera) => camera.steerable).map(cameraState),
    farCameras: calls.farCameras().map(cameraState),
    presets: cameras.presets.map((preset, index) => ({ index, stored: preset !== null })),
    connections: calls
      .listed()
      .filter((connection) => !connection.hungUp)
      .map(({ id, address, state, incoming }) => ({ id, address, state, incoming })),
    farEnd: calls.farEnd,
    content: collaboration.content?.sourceType ?? null,
    collaboration: collaboration.state,
    contentSaving: collaboration.saving,
    sessions: sessions.live().length,
    logins: sessions.logins,
    failedLogins: sessions.failedLogins,
    sockets: link.sockets,
    peakSockets: link.peakSockets,
    openQueries: directory.queries.size,
    localEntries: [...directory.local.values()].map((entry) => ({
      ...entry,
      favorite: favorites.has(entry.id),
    })),
    favorites: directory.favorites,
  });
}
