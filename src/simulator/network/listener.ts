import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';

/** One of the device's ports on 127.0.0.1. It comes back on the same number after an outage. */
export class Listener {
  readonly sockets = new Set<Socket>();
  peakSockets = 0;
  /** False while the administrator has turned this service off. */
  enabled = true;
  readonly #server: Server;

  constructor(
    server: Server,
    public port: number,
  ) {
    this.#server = server.on('connection', (socket: Socket) => {
      this.sockets.add(socket);
      this.peakSockets = Math.max(this.peakSockets, this.sockets.size);
      socket.once('close', () => this.sockets.delete(socket));
    });
  }

  dropAll(): void {
    for (const socket of this.sockets) socket.destroy();
    this.sockets.clear();
  }

  /** Listens or stops, to match the device. */
  async follow(online: boolean): Promise<void> {
    const wanted = online && this.enabled;
    if (wanted === this.#server.listening) return;
    if (wanted) {
      await once(this.#server.listen(this.port, '127.0.0.1'), 'listening');
      this.port = (this.#server.address() as AddressInfo).port;
    } else {
      this.#server.close();
      this.dropAll();
      await once(this.#server, 'close');
    }
  }
}
