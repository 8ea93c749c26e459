import type { ControlsConfig, HttpStep } from '../gateway/actions/config.ts';
import { startDimmer } from '../simulator/dimmer.ts';
import { startProjector, type MoreReadings } from '../simulator/index.ts';

export interface DemoControls {
  config: ControlsConfig;
  /** For the control page. */
  readings: MoreReadings;
  close(): Promise<void>;
}

/** A simulated projector and lights for the demo's first room, with two controls. */
export async function startDemoControls(): Promise<DemoControls> {
  const password = 'demo-projector-password';
  const projector = await startProjector({ password });
  const dimmer = await startDimmer();
  const lights = (level: number): HttpStep => ({
    kind: 'http',
    method: 'POST',
    url: `${dimmer.url}/level/${level}`,
    headers: {},
  });
  const id = 'projector';
  const inFirstRoom = (read: () => string) => (room: number) => (room === 0 ? read() : 'None');

  return {
    config: {
      displays: [{ id, name: 'Projector', host: '127.0.0.1', port: projector.port, password }],
      controls: [
        {
          id: 'present',
          name: 'Present',
          icon: 'presentation',
          steps: [lights(20), { kind: 'display', id, power: 'on', input: '31' }],
        },
        {
          id: 'finish',
          name: 'Finish',
          icon: 'lights',
          steps: [lights(100), { kind: 'display', id, power: 'off' }],
        },
      ],
    },
    readings: {
      Projector: inFirstRoom(() => `Power ${projector.power}, input ${projector.input}`),
      Lights: inFirstRoom(() => `${dimmer.level} %`),
    },
    close: async () => void (await Promise.all([projector.close(), dimmer.close()])),
  };
}
