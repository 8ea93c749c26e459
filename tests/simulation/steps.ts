import { readPicture } from '../../src/panel/camera/requests.ts';
import type { DeviceFault } from './deviceLink.ts';
import type { EndpointFault } from './endpoints.ts';
import type { ModelDevice } from './modelDevice.ts';
import type { SimulatedPanel } from './panel.ts';
import type { PanelFault } from './panelLink.ts';
import { ROOM_IDS } from './site.ts';
import type { SshFault } from './sshLink.ts';
import type { World } from './world.ts';

/** One thing that happens in a history. */
export type Step =
  | { do: 'press'; panel: number; camera?: string; direction: string; forMs: number }
  | { do: 'tapMute' | 'tapHide' | 'dial' | 'hangUp' | 'picture'; panel: number }
  | { do: 'killPanel' | 'replacePanel'; panel: number }
  | { do: 'volume'; panel: number; volume: number }
  /** By a script. `line` is such as `PUT /camera`. */
  | { do: 'request'; line: string; data?: unknown }
  /** At the device. With `eventAfterMs: null`, its SSH event is lost. */
  | { do: 'remote'; what: string; to: unknown; eventAfterMs?: number | null }
  | { do: 'forgeEvent'; line: string; times: number }
  | { do: 'deviceFault'; fault: DeviceFault; forMs: number }
  | { do: 'sshFault'; fault: SshFault; forMs: number }
  | { do: 'endpointFault'; fault: EndpointFault; forMs: number }
  | { do: 'panelFault'; panel: number; fault: PanelFault; forMs: number }
  | { do: 'reboot' | 'killGateway'; forMs: number }
  | { do: 'reload'; renames: boolean }
  | { do: 'expireSession' | 'changePassword' | 'hangDisk' | 'fillDisk' | 'mendDisk' | 'wait' };

function changeAtDevice(device: ModelDevice, { what, to }) {
  if (what in device.cameras.selected) device.cameras.selected[what] = to;
  else if (what === 'asleep' && to) device.sleep();
  else if (what !== 'call') device[what] = to;
  else if (!to) device.hangUp();
  else if (!device.parties.includes(to)) device.connect(to);
}

function reload(world: World, { renames }) {
  if (!world.gateway.isAlive) return;
  const id = renames ? ROOM_IDS[1] : world.config.id;
  const isRenamed = id !== world.config.id;
  void world.serve({ id, name: `Room ${world.openings}` });
  // A key belongs to a room's id, so the panels are paired again.
  for (const index of [0, 1]) if (isRenamed && world.panels[index]) world.openPanel(index);
}

const IN_WORLD: Record<string, (world: World, step) => unknown> = {
  request: (world, { line, data }) => world.request(...line.split(' '), data),
  remote({ device, ssh }, step) {
    changeAtDevice(device, step);
    ssh.announceChanges(step.eventAfterMs);
  },
  forgeEvent({ ssh }, { line, times }) {
    for (let count = 0; count < times; count += 1) setTimeout(() => ssh.announce(line), count * 20);
  },
  deviceFault: ({ link }, { fault, forMs }) => link.inject(fault, forMs),
  sshFault: ({ ssh }, { fault, forMs }) => ssh.inject(fault, forMs),
  endpointFault: ({ endpoints }, { fault, forMs }) => endpoints.faults.add(fault, forMs),
  panelFault: ({ panels }, { panel, fault, forMs }) => panels[panel]?.link.inject(fault, forMs),
  killPanel({ panels }, { panel }) {
    panels[panel]?.die();
    panels[panel] = undefined;
  },
  replacePanel: (world, { panel }) => world.openPanel(panel),
  reboot({ device, ssh }, { forMs }) {
    device.reboot(forMs);
    ssh.drop();
  },
  killGateway(world, { forMs }) {
    if (!world.gateway.isAlive) return;
    world.gateway.kill();
    setTimeout(() => world.serve(), forMs);
  },
  reload,
  expireSession: ({ device }) => device.expireSession(),
  changePassword({ device }) {
    device.password = 'another';
    device.expireSession();
  },
  hangDisk: ({ disk }) => disk.hang(),
  fillDisk: ({ disk }) => (disk.isFull = true),
  mendDisk: ({ disk }) => disk.mend(),
  wait() {},
};

const ON_PANEL: Record<string, (panel: SimulatedPanel, step) => unknown> = {
  press: (panel, { camera = 'near/1', direction, forMs }) => panel.press(camera, direction, forMs),
  tapMute: ({ mute }) => mute.send({ type: 'tap' }),
  tapHide: ({ hide }) => hide.send({ type: 'tap' }),
  volume: (panel, { volume }) => panel.volume.send({ type: 'set', volume }),
  dial({ calls }, { panel }) {
    const name = `${panel}-${performance.now()}@example.com`;
    const to = { kind: 'addresses', addresses: [name], dialType: 'AUTO' };
    calls.send({ type: 'dial', attempt: { name, to } });
  },
  hangUp: ({ calls }) => calls.send({ type: 'hangUp' }),
  picture: (panel) => readPicture(panel, 'near').catch(() => {}),
};

export function perform(world: World, step: Step) {
  if (step.do in IN_WORLD) return void IN_WORLD[step.do](world, step);
  const panel = world.panels[step.panel];
  if (panel?.isReady) ON_PANEL[step.do](panel, step);
}
