import type { RequestListener } from 'node:http';
import { createServer } from 'node:https';
import type { Socket } from 'node:net';
import type { Hardware } from '../device/device.ts';
import { makeCertificate } from './certificate.ts';
import { Listener } from './listener.ts';
import type { Processor } from './processor.ts';

/** The device's network connection: its ports, its certificate and whether it is plugged in. */
export class Link implements Hardware {
  /** Every port that goes down with the device. */
  readonly listeners: Listener[];
  fingerprint = '';
  latencyMs = 0;
  plugged = true;
  closed = false;
  // Idle connections outlive any client's, so that a request never meets one that is closing.
  readonly #server = createServer({ keepAliveTimeout: 120_000 });
  readonly #https: Listener;
  #booting: NodeJS.Timeout | undefined;
  #changes = Promise.resolve();

  constructor(
    port: number,
    readonly processor: Processor,
  ) {
    this.#https = new Listener(this.#server, port);
    this.listeners = [this.#https];
  }

  get port(): number {
    return this.#https.port;
  }

  get peakSockets(): number {
    return this.#https.peakSockets;
  }

  get online(): boolean {
    return this.plugged && !this.#booting && !this.closed;
  }

  get sockets(): number {
    return this.#https.sockets.size;
  }

  async open(listener: RequestListener): Promise<void> {
    this.#server.on('request', listener);
    await this.changeCertificate();
    await this.follow();
  }

  async changeCertificate(): Promise<void> {
    const { key, cert, fingerprint } = await makeCertificate();
    this.#server.setSecureContext({ key, cert, minVersion: 'TLSv1.2' });
    this.fingerprint = fingerprint;
    this.#https.dropAll();
  }

  plug(plugged: boolean): Promise<void> {
    this.plugged = plugged;
    return this.follow();
  }

  vanishFor(ms: number): Promise<void> {
    clearTimeout(this.#booting);
    if (this.closed) return this.follow();
    this.#booting = setTimeout(() => {
      this.#booting = undefined;
      this.follow().catch((error: Error) => process.emitWarning(error));
    }, ms);
    return this.follow();
  }

  /** Sends a TCP reset, which only the socket underneath the TLS one can do. */
  reset({ remotePort }: Socket): void {
    for (const socket of this.#https.sockets) {
      if (socket.remotePort === remotePort) socket.resetAndDestroy();
    }
  }

  close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.#booting);
    return this.follow();
  }

  /** Opens or closes each port. One change at a time, so that none overtakes another. */
  follow(): Promise<void> {
    const change = this.#changes.then(async () => {
      for (const listener of this.listeners) await listener.follow(this.online);
    });
    this.#changes = change.catch(() => undefined);
    return change;
  }
}
