import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import type { Hardware } from '../device/device.ts';
import { makeCertificate } from './certificate.ts';

/** The device's place on the network: its port, its certificate and its cable. */
export class Link implements Hardware {
  port: number;
  fingerprint = '';
  latencyMs = 0;
  peakSockets = 0;
  plugged = true;
  closed = false;
  // Idle connections outlive any client's, so that a request never meets one that is closing.
  readonly #server = createServer({ keepAliveTimeout: 120_000 });
  readonly #sockets = new Set<Socket>();
  #booting: NodeJS.Timeout | undefined;
  #changes = Promise.resolve();

  constructor(port: number) {
    this.port = port;
    this.#server.on('connection', (socket: Socket) => {
      this.#sockets.add(socket);
      this.peakSockets = Math.max(this.peakSockets, this.#sockets.size);
      socket.once('close', () => this.#sockets.delete(socket));
    });
  }

  get online(): boolean {
    return this.plugged && !this.#booting && !this.closed;
  }

  get sockets(): number {
    return this.#sockets.size;
  }

  async open(listener: RequestListener): Promise<void> {
    this.#server.on('request', listener);
    await this.changeCertificate();
    await this.#follow();
  }

  async changeCertificate(): Promise<void> {
    const { key, cert, fingerprint } = await makeCertificate();
    this.#server.setSecureContext({ key, cert, minVersion: 'TLSv1.2' });
    this.fingerprint = fingerprint;
    this.#dropAll();
  }

  plug(plugged: boolean): Promise<void> {
    this.plugged = plugged;
    return this.#follow();
  }

  vanishFor(ms: number): Promise<void> {
    clearTimeout(this.#booting);
    if (this.closed) return this.#follow();
    this.#booting = setTimeout(() => {
      this.#booting = undefined;
      this.#follow().catch((error: Error) => process.emitWarning(error));
    }, ms);
    return this.#follow();
  }

  /** Sends a TCP reset, which only the socket underneath the TLS one can do. */
  reset({ remotePort }: Socket): void {
    for (const socket of this.#sockets) {
      if (socket.remotePort === remotePort) socket.resetAndDestroy();
    }
  }

  close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.#booting);
    return this.#follow();
  }

  #dropAll(): void {
    for (const socket of this.#sockets) socket.destroy();
    this.#sockets.clear();
  }

  /** Listens or stops, to match `online`. One change at a time, so that none overtakes another. */
  #follow(): Promise<void> {
    const change = this.#changes.then(async () => {
      if (this.online === this.#server.listening) return;
      if (this.online) {
        await once(this.#server.listen(this.port, '127.0.0.1'), 'listening');
        this.port = (this.#server.address() as AddressInfo).port;
      } else {
        this.#server.close();
        this.#dropAll();
        await once(this.#server, 'close');
      }
    });
    this.#changes = change.catch(() => undefined);
    return change;
  }
}
