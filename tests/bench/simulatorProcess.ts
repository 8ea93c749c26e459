// The simulated devices, in a process of their own, driven by messages from the benchmark.
import { startSimulator, type Simulator } from '../../src/simulator/index.ts';

const simulators: Simulator[] = [];
const now = () => performance.timeOrigin + performance.now();
const first = () => simulators[0];

const commands = {
  async start(count: number, sshPort?: number) {
    while (simulators.length < count)
      simulators.push(await startSimulator({ ringMs: 200, sshPort }));
    first().onRequest(({ body, at }) => {
      const { action } = (body ?? {}) as { action?: string };
      if (action?.startsWith('move')) process.send?.({ action, at });
    });
    return simulators.map(({ address, ssh }) => ({ device: address, ssh: ssh?.port }));
  },
  /** Resolves to the moment of the change. */
  world(name: string, ...args: unknown[]) {
    const at = now();
    Reflect.apply(Reflect.get(first().world, name), null, args);
    return at;
  },
  /** A poll that hangs, and logs that take long to arrive. */
  obstruct(on: boolean) {
    const { faults } = first();
    if (!on) return faults.clear();
    faults.add({ method: 'GET', path: '/rest/cameras/contentstatus', kind: 'hang' });
    faults.add({ path: '/rest/system/logs', kind: 'trickle', ms: 60_000 });
  },
  /** The reads of all devices since a time, and this process's own processor time so far. */
  usage(since: number) {
    const requests = simulators.flatMap((simulator) => simulator.requests);
    const reads = requests.filter(({ method, at }) => method === 'GET' && at >= since).length;
    const { user, system } = process.cpuUsage();
    return { reads, cpuMs: (user + system) / 1000 };
  },
  load(since: number) {
    const { sessions, sockets, peakSockets } = first().inspect();
    const times = first()
      .requests.filter(({ path }) => !path.includes('/snapshot/'))
      .map(({ at }) => at)
      .filter((at) => at >= since);
    return { sessions, sockets, peakSockets, times };
  },
};
export type Commands = typeof commands;

process.on('message', async ({ id, name, args }) => {
  process.send?.({ id, result: await Reflect.apply(Reflect.get(commands, name), null, args) });
});
process.on('disconnect', () => process.exit());
