import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { lookup } from '../../videoos/node/http/lookup.ts';
import type { Endpoint, TcpStep } from './config.ts';
import { discardReply } from './limits.ts';

// Serial adapters drop what they have not passed on yet when the connection closes.
const LINGER_MS = 300;

/** Connects, and closes again when `use` ends or the signal aborts. */
export async function withSocket<Result>(
  { host, port }: Endpoint,
  signal: AbortSignal,
  use: (socket: Socket) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const socket = connect({ host, port, lookup, signal, noDelay: true });
  // Whoever reads or writes gets the error.
  socket.on('error', () => {});
  try {
    await once(socket, 'connect');
    return await use(socket);
  } finally {
    socket.destroy();
  }
}

/** Succeeds once the text is sent, since many such devices never answer. */
export function sendTcp(step: TcpStep, signal: AbortSignal): Promise<void> {
  return withSocket(step, signal, async (socket) => {
    await new Promise<void>((resolve, reject) =>
      socket.write(step.send, step.encoding, (error) => (error ? reject(error) : resolve())),
    );
    await Promise.race([discardReply(socket), sleep(LINGER_MS)]);
  });
}
