import { Device } from './device/device.ts';
import { inspect, type DeviceState } from './inspect.ts';
import { handleRequest } from './network/handleRequest.ts';
import { FaultList, type Faults } from './network/faults.ts';
import { RequestLog, type SeenRequest } from './network/requestLog.ts';
import { Link } from './network/link.ts';
import { Processor } from './network/processor.ts';
import { withDefaults, type SimulatorOptions } from './options.ts';
import type { SimulatedSsh } from './ssh/simulatedSsh.ts';
import { createWorld, type World } from './world.ts';

/** A running stand-in for a VideoOS device. */
export interface Simulator {
  readonly port: number;
  /** `127.0.0.1:PORT` */
  readonly address: string;
  /** `https://127.0.0.1:PORT` */
  readonly url: string;
  /** The current certificate's SHA-256, as `AA:BB:…`. */
  readonly fingerprint: string;
  /** The last 5,000 requests, oldest first. */
  readonly requests: readonly SeenRequest[];
  /**
   * Calls `listener` as each request arrives, before it runs. Returns a function that removes it.
   */
  onRequest(listener: (request: SeenRequest) => void): () => void;
  /** A copy of the device's state at this moment. */
  inspect(): DeviceState;
  /** What people, the far end and the network do to the device. */
  readonly world: World;
  /** Ways for single routes to go wrong. */
  readonly faults: Faults;
  /** The command line, if `sshPort` was given. */
  readonly ssh: SimulatedSsh | undefined;
  /** Drops every connection and frees the port. */
  close(): Promise<void>;
}

/**
 * Starts a simulated device on real HTTPS, on 127.0.0.1.
 *
 * ```ts
 * const simulator = await startSimulator({ firmware: '3.8' });
 * simulator.world.ring({ name: 'Lisbon office' });
 * await simulator.close();
 * ```
 */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const settings = withDefaults(options);
  const link = new Link(settings.port, new Processor(settings.serialMs));
  const device = new Device(settings, link);
  const requestLog = new RequestLog();
  const faults = new FaultList();
  const ssh =
    options.sshPort === undefined
      ? undefined
      : new (await import('./ssh/server.ts')).SshServer(device, link, options.sshPort);
  try {
    await link.open((request, response) => {
      handleRequest({ device, link, requestLog, faults }, request, response).catch(() =>
        response.destroy(),
      );
    });
  } catch (error) {
    // The other port may be open already.
    await link.close();
    throw error;
  }

  const address = `127.0.0.1:${link.port}`;
  return {
    port: link.port,
    address,
    url: `https://${address}`,
    get fingerprint() {
      return link.fingerprint;
    },
    requests: requestLog.requests,
    onRequest: (listener) => requestLog.watch(listener),
    inspect: () => inspect(device, link),
    world: createWorld(device, link, () => ssh?.sendEvents()),
    faults,
    ssh,
    async close() {
      await link.close();
      faults.clear();
    },
  };
}
