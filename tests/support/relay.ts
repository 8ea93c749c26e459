import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A TCP relay on loopback, which fails as a network does: silently, and below TLS. */
export async function startRelay(targetPort: number) {
  const sockets = new Set<Socket>();
  let held: (() => void)[] | undefined;
  let oneWayMs = 0;
  let resets = 0;

  function pass(step: () => void) {
    if (held) held.push(step);
    else if (oneWayMs) setTimeout(step, oneWayMs);
    else step();
  }

  function join(from: Socket, to: Socket) {
    let reset = false;
    sockets.add(from);
    // What a sender has taken back by a reset is never delivered.
    from.on('data', (bytes) => pass(() => reset || to.write(bytes)));
    from.on('error', ({ code }: NodeJS.ErrnoException) => {
      reset = code === 'ECONNRESET';
      resets += Number(reset);
    });
    from.on('close', () => {
      sockets.delete(from);
      pass(() => to.end());
    });
  }

  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: '127.0.0.1', port: targetPort, noDelay: true });
    join(near, far);
    join(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  /** Drops every connection. New ones may still be made. */
  function cut() {
    for (const socket of sockets) socket.destroy();
  }

  return {
    port,
    address: `127.0.0.1:${port}`,
    cut,
    /** Connections that one end has reset. */
    resets: () => resets,
    /** Holds every byte, in both directions, until `thaw`. */
    freeze: () => void (held ??= []),
    thaw() {
      const steps = held ?? [];
      held = undefined;
      for (const step of steps) step();
    },
    /** Adds this much to each round trip, those of a handshake included. */
    setLatency: (ms: number) => void (oneWayMs = ms / 2),
    async close() {
      cut();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
