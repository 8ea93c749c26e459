import type { DeviceState } from '../inspect.ts';

function camera({ cameras: [main] }: DeviceState): string {
  if (!main) return 'None';
  return `${main.pan} / ${main.tilt} / ${main.zoom}`;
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
  Calls: (state) => calls(state) || 'None',
  Logins: ({ sessions, sockets }) => `${sessions} (connections: ${sockets})`,
};
