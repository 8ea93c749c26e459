import { onTestFinished } from 'vitest';
import { startSimulator } from '../../../src/simulator/index.ts';
import { connect, connectSsh } from '../../../src/videoos/node/index.ts';

export const PASSWORD = 'correct-horse+battery/staple';

/** A simulator with its command line, and a way to open links to it. */
export async function withCommandLine(options = {}) {
  const simulator = await startSimulator({ password: PASSWORD, sshPort: 0, ...options });
  const device = connect({ device: simulator.address, password: PASSWORD });
  const events = [];
  onTestFinished(async () => {
    await device.close();
    await simulator.close();
  });
  return {
    simulator,
    device,
    events,
    ssh: simulator.ssh,
    world: simulator.world,
    lines: () => simulator.ssh.commands.map(({ line }) => line),
    open(more = {}) {
      const onEvent = (event) => events.push(event);
      const link = connectSsh(device, { port: simulator.ssh.port, onEvent, ...more });
      onTestFinished(() => link.close());
      return link;
    },
  };
}

export async function linked(options = {}) {
  const rig = await withCommandLine(options);
  const link = rig.open();
  await link.ready();
  return { ...rig, link };
}
