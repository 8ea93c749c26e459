// The simulated devices, in a process of their own, driven by messages from the benchmark.
import { startSimulator, type Simulator } from '../../src/simulator/index.ts';

const simulators: Simulator[] = [];
const now = () => performance.timeOrigin + performance.now();
const first = () => simulators[0];

const commands = {
  async start(count: number) {
    while (simulators.length < count) simulators.push(await startSimulator({ ringMs: 200 }));
    first().onRequest(({ body, at }) => {
      const { action } = (body ?? {}) as { action?: string };
      if (action?.startsWith('move')) process.send?.({ action, at });
    });
    return simulators.map((simulator) => simulator.address);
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
  load(since: number) {
    const { sessions, sockets, peakSockets } = first().inspect();
    const times = first()
      .requests.map(({ at }) => at)
      .filter((at) => at >= since);
    return { sessions, sockets, peakSockets, times };
  },
};
export type Commands = typeof commands;

process.on('message', async ({ id, name, args }) => {
  process.send?.({ id, result: await Reflect.apply(Reflect.get(commands, name), null, args) });
});
process.on('disconnect', () => process.exit());
