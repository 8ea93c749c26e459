import { finished } from 'node:stream';
import { logIn } from '../areas/session.ts';
import type { Incoming, Outgoing } from '../carrier.ts';
import { clientOver, type Client } from '../client.ts';
import { checked } from '../request.ts';
import { createTransport } from '../transport.ts';
import { parseAddress, type DeviceAddress } from './address.ts';
import { readBody, toWebStream } from './body.ts';
import { Lanes } from './lanes.ts';
import { PasswordMask } from './passwordMask.ts';
import { Session } from './session.ts';
import { createConnector, type TlsPolicy } from './tls.ts';
import { Wire, type WireReply } from './wire.ts';

export interface ConnectOptions {
  /** `HOST`, `HOST:PORT` or `https://HOST/`. */
  device: string;
  /** Default `admin`. */
  user?: string;
  password: string;
  /** Default: pin the first certificate seen, for the life of this client. */
  tls?: TlsPolicy;
  /** Default 10 s, and more for operations that are slow by nature. */
  timeoutMs?: number;
  /** Default 4 MB. Downloads stream, and have no cap. */
  maxReplyBytes?: number;
  /** Stars out the password wherever a reply, error or download repeats it. */
  maskPassword?: boolean;
  /** Told of each request that no call asked for: a login, its check, or the repeat after it. */
  onExtraRequest?: () => void;
}

/** A client that logs in to one device by itself. Login belongs to it, so it has no `session`. */
export interface Device extends Omit<Client, 'session'> {
  readonly address: DeviceAddress;
  /** The SHA-256 fingerprint of the certificate that the device last offered. */
  fingerprint(): string | undefined;
  /** Logs in now, to learn early whether that works. Any call would do it too. */
  logIn(options?: { signal?: AbortSignal }): Promise<void>;
  /** Logs out and closes the connections. */
  close(): Promise<void>;
}

/** Only what describes the body is passed on: the cookies stay inside. */
function toIncoming({ statusCode, headers, body }: WireReply, mask?: PasswordMask): Incoming {
  return {
    status: statusCode,
    header: (name) => headers[name]?.toString(),
    bytes: (maxBytes) => readBody(body, maxBytes),
    stream: () => (mask ? toWebStream(body).pipeThrough(mask.stream()) : toWebStream(body)),
  };
}

/** Makes a client for a device. Nothing is sent until its first call. */
export function connect(options: ConnectOptions): Device {
  const { user = 'admin', password, tls = { mode: 'pinned' }, timeoutMs, maxReplyBytes } = options;
  const address = parseAddress(options.device);
  const credentials = checked(logIn.body, { user, password }, 'credentials');
  const session = new Session(credentials, options.onExtraRequest);
  const mask = options.maskPassword ? new PasswordMask(password) : undefined;
  const censor = mask?.body.bind(mask);

  let fingerprint: string | undefined;
  const connector = createConnector(address, tls, (offered) => (fingerprint = offered));
  const camera = new Wire(address.origin, connector);
  const shared = [1, 2, 3].map(() => new Wire(address.origin, connector));
  const lanes = new Lanes(camera, shared);

  async function carry({ op, lane, body, ...request }: Outgoing): Promise<Incoming> {
    const bytes = body instanceof Blob ? new Uint8Array(await body.arrayBuffer()) : body;
    const wire = await lanes.take(lane, request.signal);
    try {
      const reply = await session.send(wire, op, { ...request, method: op.method, body: bytes });
      finished(reply.body, () => lanes.release(wire));
      return toIncoming(reply, mask);
    } catch (error) {
      lanes.release(wire);
      throw error;
    }
  }

  async function open({ signal = new AbortController().signal } = {}): Promise<void> {
    const wire = await lanes.take('command', signal);
    await session.open(wire, signal).finally(() => lanes.release(wire));
  }

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    // The camera's connection is the one that no hung poll or download can be holding.
    await session.close(camera);
    await Promise.all([camera, ...shared].map((wire) => wire.close()));
  }

  return {
    ...clientOver(createTransport(carry, { timeoutMs, maxReplyBytes, censor })),
    address,
    fingerprint: () => fingerprint,
    logIn: open,
    close: () => (closing ??= close()),
  };
}
