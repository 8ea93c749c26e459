import type { DeviceState } from '../inspect.ts';
import type { World } from '../world.ts';

export interface Button {
  label: string;
  press(world: World, state: DeviceState): unknown;
  /** If given, the button is a switch. */
  on?(state: DeviceState): boolean;
  /** Default: always. */
  enabled?(state: DeviceState): boolean;
}

const VOLUME_STEP = 5;
const SLOW_MS = 2000;
const SERIAL_MS = 400;
const BAD_NETWORK = { audioRx: 4, videoRx: 12 };

function toggle(
  label: string,
  on: (state: DeviceState) => boolean,
  set: (world: World, on: boolean) => unknown,
): Button {
  return { label, on, press: (world, state) => set(world, !on(state)) };
}

function inCall({ connections }: DeviceState): boolean {
  return connections.some(({ state }) => state !== 'DISCONNECTED');
}

function farEndSwitch(label: string, field: 'muted' | 'videoHidden' | 'held' | 'inLobby'): Button {
  const button = toggle(
    label,
    (state) => state.farEnd[field],
    (world, on) => world.farEnd({ [field]: on }),
  );
  return { ...button, enabled: inCall };
}

function volumeBy(label: string, step: number): Button {
  return { label, press: (world, { volume }) => world.remote({ volume: volume + step }) };
}

function providerSwitch(label: string, provider: 'teams' | 'zoom'): Button {
  return toggle(
    label,
    (state) => state.provider === provider,
    (world, on) => world.setProvider(on ? provider : 'poly'),
  );
}

/** Everything that the control page can do, under its headings. */
export const buttonGroups: Record<string, Button[]> = {
  'The far end': [
    { label: 'Ring the room', press: (world) => world.ring() },
    { label: 'Hang up', press: (world) => world.farEndHangsUp(), enabled: inCall },
    farEndSwitch('Far end muted', 'muted'),
    farEndSwitch('Far video hidden', 'videoHidden'),
    farEndSwitch('On hold', 'held'),
    farEndSwitch('In the lobby', 'inLobby'),
  ],
  'The remote control': [
    toggle(
      'Mute',
      (state) => state.muted,
      (world, muted) => world.remote({ muted }),
    ),
    toggle(
      'Hide video',
      (state) => state.videoHidden,
      (world, videoHidden) => world.remote({ videoHidden }),
    ),
    volumeBy('Volume down', -VOLUME_STEP),
    volumeBy('Volume up', VOLUME_STEP),
    toggle(
      'Asleep',
      (state) => state.asleep,
      (world, asleep) => world.remote({ asleep }),
    ),
    toggle(
      'Do not disturb',
      (state) => state.autoAnswer === 'donotdisturb',
      (world, on) => world.remote({ autoAnswer: on ? 'donotdisturb' : 'no' }),
    ),
    toggle(
      'Mute locked',
      (state) => state.muteLocked,
      (world, on) => world.lockMute(on),
    ),
    toggle(
      'No microphone',
      (state) => state.microphones === 0,
      (world, on) => world.setMicrophones(on ? 0 : 1),
    ),
  ],
  'Sharing and apps': [
    toggle(
      'Share content',
      (state) => state.content !== null,
      (world, on) => world.shareContent(on ? 'HDMI' : null),
    ),
    {
      label: 'Start collaboration',
      press: (world) => world.startCollaboration(),
      enabled: (state) => state.collaboration !== 'ACTIVE',
    },
    providerSwitch('Microsoft Teams', 'teams'),
    providerSwitch('Zoom Rooms', 'zoom'),
    toggle(
      'Device Mode',
      (state) => state.deviceMode,
      (world, on) => world.setDeviceMode(on),
    ),
  ],
  Trouble: [
    toggle(
      'Bad network',
      (state) => Object.keys(state.farEnd.packetLoss).length > 0,
      (world, on) => world.farEnd({ packetLoss: on ? BAD_NETWORK : {} }),
    ),
    toggle(
      '2 s of latency',
      (state) => state.latencyMs > 0,
      (world, on) => world.setLatency(on ? SLOW_MS : 0),
    ),
    toggle(
      'Slow, one request at a time',
      (state) => state.serialMs > 0,
      (world, on) => world.setSerial(on ? SERIAL_MS : 0),
    ),
    toggle(
      'Unplug',
      (state) => !state.plugged,
      (world, on) => (on ? world.unplug() : world.plugIn()),
    ),
    { label: 'Expire the login', press: (world) => world.expireSessions() },
    { label: 'Reboot', press: (world) => world.reboot() },
  ],
};

export const buttons = Object.values(buttonGroups).flat();
