import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

export interface ListenOptions {
  host: string;
  port: number;
  /** PEM. */
  tls?: { cert: string; key: string };
}

/** The gateway cannot listen. The message says what to do. */
export class ListenError extends Error {
  override name = 'ListenError';
}

// Longer than a reverse proxy's, which would otherwise send into a closing connection.
const KEEP_ALIVE_MS = 75_000;
// Enough for a 10 MB upload over poor Wi-Fi.
const REQUEST_MS = 120_000;

export function isLoopback(host: string): boolean {
  return /^(localhost|127\.[\d.]+|\[?::1\]?)$/i.test(host);
}

/** An address by which others can reach what listens on `host`. */
export function urlOf({ host, port, tls }: ListenOptions): string {
  const lan = Object.values(networkInterfaces())
    .flat()
    .find((one) => one?.family === 'IPv4' && !one.internal);
  const name = ['0.0.0.0', '::'].includes(host) ? (lan?.address ?? '127.0.0.1') : host;
  return `${tls ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${port}/`;
}

export function explainListenFailure(
  error: unknown,
  host: string,
  port: number,
  flag = '--port',
): ListenError {
  const { code, message } = error as NodeJS.ErrnoException;
  const known: Record<string, string> = {
    EADDRINUSE: `Port ${port} is in use, so stop the program that has it or choose another with ${flag}.`,
    EACCES: `Port ${port} needs more privileges, so choose one above 1023 with ${flag}.`,
    EADDRNOTAVAIL: `${host} is not an address of this machine, so choose another with --host.`,
    ENOTFOUND: `The name ${host} is unknown, so choose another with --host.`,
  };
  return new ListenError(known[code ?? ''] ?? `Cannot listen on ${host}:${port} (${message}).`);
}

function create({ tls }: ListenOptions, listener: RequestListener): Server {
  try {
    return tls ? createSecureServer(tls, listener) : createServer(listener);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new ListenError(
      `--tls-cert and --tls-key must be a matching pair of PEM files (${code}).`,
    );
  }
}

export async function listen(
  options: ListenOptions,
  listener: RequestListener,
): Promise<{ server: Server; port: number }> {
  const server = create(options, listener);
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.requestTimeout = REQUEST_MS;
  await once(server.listen(options.port, options.host), 'listening').catch((error: unknown) => {
    throw explainListenFailure(error, options.host, options.port);
  });
  return { server, port: (server.address() as AddressInfo).port };
}
