import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';
import { connect } from '../../src/videoos/node/index.ts';

/** A simulator and a client of it, both for one test. Nothing has been sent yet. */
export async function connected(simulatorOptions = {}, clientOptions = {}) {
  const simulator = await startSimulator({ ringMs: 0, rebootMs: 50, ...simulatorOptions });
  onTestFinished(() => simulator.close());
  const another = (options = {}) => {
    const client = connect({ device: simulator.address, password: 'admin', ...options });
    onTestFinished(() => client.close());
    return client;
  };
  return {
    simulator,
    another,
    device: another(clientOptions),
    world: simulator.world,
    faults: simulator.faults,
    state: () => simulator.inspect(),
    /** The requests that have reached the simulator on one route. */
    seen: (method, path) =>
      simulator.requests.filter((request) => request.method === method && request.path === path),
  };
}

export const bytesOf = async (download) => buffer((await download).stream);

export async function all(iterator) {
  const items = [];
  for await (const item of iterator) items.push(item);
  return items;
}
