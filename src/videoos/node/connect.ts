import { finished } from 'node:stream';
import { logIn } from '../areas/session.ts';
import { createClient, type Client } from '../client.ts';
import { checked } from '../request.ts';
import { METHOD_OVERRIDE, type FetchContext } from '../transport.ts';
import { parseAddress, type DeviceAddress } from './address.ts';
import { Lanes } from './lanes.ts';
import { PasswordMask } from './passwordMask.ts';
import { Session } from './session.ts';
import { createConnector, type TlsPolicy } from './tls.ts';
import { toWebStream } from './webStream.ts';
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

const NO_BODY = [204, 205, 304];

/** Only what describes the body is passed on: the cookies stay inside. */
function toResponse(
  { statusCode: status, headers, body }: WireReply,
  mask?: PasswordMask,
): Response {
  const kept = ['content-type', 'content-length'].flatMap((name): [string, string][] =>
    headers[name] === undefined ? [] : [[name, String(headers[name])]],
  );
  if (!NO_BODY.includes(status)) {
    const stream = toWebStream(body);
    return new Response(mask ? stream.pipeThrough(mask.stream()) : stream, {
      status,
      headers: kept,
    });
  }
  void body.dump();
  return new Response(null, { status });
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

  async function fetch(
    request: Request,
    { signal, op, lane, sendBy }: FetchContext,
  ): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const { [METHOD_OVERRIDE]: method = request.method, ...headers } = Object.fromEntries(
      request.headers,
    );
    const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined;
    const wire = await lanes.take(lane, signal);
    try {
      const reply = await session.send(wire, op, {
        method,
        path: pathname + search,
        headers,
        body,
        signal,
        sendBy,
      });
      const response = toResponse(reply, op.download && mask);
      finished(reply.body, () => lanes.release(wire));
      return response;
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
    ...createClient({ baseUrl: address.origin, fetch, timeoutMs, maxReplyBytes, censor }),
    address,
    fingerprint: () => fingerprint,
    logIn: open,
    close: () => (closing ??= close()),
  };
}
