import type { CalendarStatus, Meeting } from './device/calendar.ts';
import type { FarEnd } from './device/calls.ts';
import type { Device, Provider } from './device/device.ts';
import type { Link } from './network/link.ts';

/** What the remote control can change. */
export interface RemoteChange {
  muted?: boolean;
  volume?: number;
  videoHidden?: boolean;
  asleep?: boolean;
  /** The index of the camera to use. */
  camera?: number;
  /** The index of the content input to use. */
  contentSource?: number;
  /** Of the camera in use. */
  tracking?: boolean;
  framing?: 'off' | 'speaker' | 'group' | 'groupwithtransition';
  selfView?: 'on' | 'off' | 'auto';
  /** `yes` answers each call at once, and `donotdisturb` rejects it. */
  autoAnswer?: 'yes' | 'no' | 'donotdisturb';
}

/** Everything that happens to a device other than through its API. */
export interface World {
  /** Someone calls the room, until answered, declined or hung up. Returns the connection's id. */
  ring(caller?: { name?: string; address?: string }): string;
  /** Ends one connection, or all of them. */
  farEndHangsUp(connectionId?: string): void;
  /** Changes the other side of every call. `packetLoss` replaces the earlier figures. */
  farEnd(change: Partial<FarEnd>): void;
  /** Someone uses the remote control. */
  remote(change: RemoteChange): void;
  /** While locked, the API cannot change the mute. */
  lockMute(locked: boolean): void;
  setMicrophones(count: number): void;
  /** Replaces the calendar. `startTime` and `duration` are in seconds. */
  setMeetings(meetings: Partial<Meeting>[]): void;
  /** Meetings are listed only while `ONLINE`. */
  setCalendarStatus(status: CalendarStatus): void;
  /** `time` in milliseconds, `tzOffset` in minutes east of UTC. The default calendar follows. */
  setClock(change: { time?: number; tzOffset?: number }): void;
  /** Under Teams or Zoom, dialling is refused. */
  setProvider(provider: Provider, inMeeting?: boolean): void;
  setDeviceMode(on: boolean): void;
  /** Starts sharing from a source such as `HDMI`, `AIRPLAY` or `MIRACAST`; `null` stops. */
  shareContent(sourceType: string | null): void;
  /** Opens a collaboration session with content to save. Its room PIN is `0123`. */
  startCollaboration(): void;
  /** Whether camera snapshots are allowed. They are by default. */
  setSnapshots(allowed: boolean): void;
  /** Whether several people can be dialled at once. They can by default. */
  setBlastDial(allowed: boolean): void;
  connectCamera(index: number, connected: boolean): void;
  /** Pulls the network cable. The device runs on: logins stay, and a moving camera moves. */
  unplug(): Promise<void>;
  /** Puts the cable back, on the same port. */
  plugIn(): Promise<void>;
  /** Adds this much to each round trip, half on each way. */
  setLatency(ms: number): void;
  /**
   * Serves one request at a time, each in this long; 0 ends that. A request takes effect at the end
   * of its time, even if its client has left.
   */
  setSerial(ms: number): void;
  expireSessions(): void;
  /** Gives each login a new token with its next reply. `revoke` refuses the old ones at once. */
  rotateXsrf(options?: { revoke?: boolean }): void;
  /** While full, new logins are refused. */
  fillSessions(full: boolean): void;
  /** Locks the account until it is unlocked. */
  lockOut(locked: boolean): void;
  /** Makes a new certificate, and drops the connections that saw the old one. */
  changeCertificate(): Promise<void>;
  /** Existing logins stay valid. */
  setPassword(password: string): void;
  /** Resolves once the device is gone. It returns after `rebootMs`, without calls or logins. */
  reboot(): Promise<void>;
}

/** `announce` sends the command line's events at once, where it would else find them late. */
export function createWorld(device: Device, link: Link, announce: () => void): World {
  const { calendar, calls, clock, collaboration, sessions } = device;
  return {
    ring({ name = 'Lisbon office', address = 'lisbon@example.com' } = {}) {
      const { id } = device.ring(name, address);
      announce();
      return id;
    },
    farEndHangsUp(connectionId) {
      const ending = calls.live().filter(({ id }) => id === (connectionId ?? id));
      for (const connection of ending) calls.hangUp(connection);
    },
    farEnd: (change) => calls.changeFarEnd(change),
    remote({ muted, volume, camera, contentSource, tracking, ...modes }) {
      if (muted !== undefined) device.audio.muted = muted;
      if (volume !== undefined) device.audio.volume = Math.max(0, Math.min(100, volume));
      if (camera !== undefined) device.cameras.choose('SRC_PEOPLE', camera);
      if (contentSource !== undefined) device.cameras.choose('SRC_CONTENT', contentSource);
      const inUse = device.cameras.selected('SRC_PEOPLE');
      if (tracking !== undefined && inUse?.trackable) inUse.tracking = tracking;
      const given = Object.entries(modes).filter(([, value]) => value !== undefined);
      Object.assign(device.modes, Object.fromEntries(given));
      announce();
    },
    lockMute: (locked) => void (device.audio.muteLocked = locked),
    setMicrophones: (count) => void (device.audio.microphones = count),
    setMeetings: (meetings) => calendar.replace(meetings),
    setCalendarStatus: (status) => void (calendar.status = status),
    setClock(change) {
      clock.set(change);
      if (change.time !== undefined) calendar.followClock();
    },
    setProvider(provider, inMeeting = false) {
      device.modes.provider = provider;
      device.inProviderMeeting = inMeeting;
    },
    setDeviceMode: (on) => void (device.modes.deviceMode = on),
    shareContent(sourceType) {
      collaboration.content = sourceType === null ? null : { sourceType, start: clock.now() };
    },
    startCollaboration: () => void (collaboration.state = 'ACTIVE'),
    setSnapshots: (allowed) => void (device.snapshots = allowed),
    setBlastDial: (allowed) => void (device.blastDial = allowed),
    connectCamera: (index, connected) => device.cameras.connect(index, connected),
    unplug: () => link.plug(false),
    plugIn: () => link.plug(true),
    setLatency: (ms) => void (link.latencyMs = ms),
    setSerial: (ms) => void (link.processor.serialMs = ms),
    expireSessions: () => sessions.forgetAll(),
    rotateXsrf: ({ revoke = false } = {}) => sessions.rotateTokens(revoke),
    fillSessions: (full) => void (sessions.full = full),
    lockOut: (locked) => sessions.lock(locked ? Infinity : 0),
    changeCertificate: () => link.changeCertificate(),
    setPassword: (password) => void (device.settings.password = password),
    reboot: () => device.reboot(),
  };
}
