import type { CalendarStatus, Meeting } from './device/calendar.ts';
import type { FarEnd } from './device/calls.ts';
import type { Device, Provider } from './device/device.ts';
import type { Link } from './network/link.ts';

/** Everything that happens to a device other than through its API. */
export interface World {
  /** Someone calls the room, until answered, declined or hung up. Returns the connection's id. */
  ring(caller?: { name?: string; address?: string }): string;
  /** Ends one connection, or all of them. */
  farEndHangsUp(connectionId?: string): void;
  /** Changes the other side of every call. `packetLoss` replaces the earlier figures. */
  farEnd(change: Partial<FarEnd>): void;
  /** Someone uses the remote control. */
  remote(change: { muted?: boolean; volume?: number; videoHidden?: boolean }): void;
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
  /** Opens a collaboration session with content to save. Its PIN is `0123`. */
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

export function createWorld(device: Device, link: Link): World {
  const { calendar, calls, clock, collaboration, sessions } = device;
  return {
    ring: ({ name = 'Lisbon office', address = 'lisbon@example.com' } = {}) =>
      calls.ring(name, address).id,
    farEndHangsUp(connectionId) {
      const ending = calls.live().filter(({ id }) => id === (connectionId ?? id));
      for (const connection of ending) calls.hangUp(connection);
    },
    farEnd: (change) => calls.changeFarEnd(change),
    remote({ muted, volume, videoHidden }) {
      if (muted !== undefined) device.audio.muted = muted;
      if (volume !== undefined) device.audio.volume = Math.max(0, Math.min(100, volume));
      if (videoHidden !== undefined) device.modes.videoHidden = videoHidden;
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
    expireSessions: () => sessions.forgetAll(),
    rotateXsrf: ({ revoke = false } = {}) => sessions.rotateTokens(revoke),
    fillSessions: (full) => void (sessions.full = full),
    lockOut: (locked) => sessions.lock(locked ? Infinity : 0),
    changeCertificate: () => link.changeCertificate(),
    setPassword: (password) => void (device.settings.password = password),
    reboot: () => device.reboot(),
  };
}
