import type { DeviceState } from '../inspect.ts';

function camera({ cameras, selectedCamera }: DeviceState): string {
  const inUse = cameras.find(({ index }) => index === selectedCamera);
  return inUse ? `${inUse.pan} / ${inUse.tilt} / ${inUse.zoom}` : 'None';
}

function motion({ cameras, farCameras }: DeviceState): string {
  const moves = [...cameras, ...farCameras].flatMap(({ moving }) => moving ?? []);
  return moves.map((move) => `Moving ${move.replace('MOVE_', '').toLowerCase()}`).join(', ');
}

function calls({ connections }: DeviceState): string {
  return connections.map(({ address, state }) => `${address} (${state.toLowerCase()})`).join(', ');
}

/** The device's state in words, by label. */
export const readings: Record<string, (state: DeviceState) => string> = {
  Device: ({ online, plugged }) => (online ? 'Online' : plugged ? 'Rebooting' : 'Unplugged'),
  Microphone: ({ muted }) => (muted ? 'Muted' : 'Live'),
  Volume: ({ volume }) => String(volume),
  Video: ({ videoHidden }) => (videoHidden ? 'Hidden' : 'Shown'),
  Cameras: (state) => motion(state) || 'Still',
  'Pan / tilt / zoom': camera,
  'Camera in use': ({ selectedCamera, framing }) =>
    `${selectedCamera ?? 'None'} (framing: ${framing})`,
  'Self view': ({ selfView }) => selfView,
  Calls: (state) => calls(state) || 'None',
  Logins: ({ sessions, sockets }) => `${sessions} (connections: ${sockets})`,
};
