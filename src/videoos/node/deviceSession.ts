import { logIn } from '../areas/session.ts';
import { downloadLogs } from '../areas/system.ts';
import type { HttpResponse, HttpRequest } from '../httpAdapter.ts';
import { decodeBody } from '../reply.ts';
import { checked } from '../request.ts';
import { createTransport, type Transport } from '../transport.ts';
import { Account } from './login/account.ts';
import { parseAddress, type DeviceAddress } from './address.ts';
import { HttpsConnection, type HttpConnection } from './http/connection.ts';
import { PasswordMask } from './login/passwordMask.ts';
import { reusingDecoder, type Decoder } from './http/reusingDecoder.ts';
import { Session } from './login/session.ts';
import { createConnector, type TlsPolicy } from './http/tls.ts';

export interface ConnectOptions {
  /** `HOST`, `HOST:PORT` or `https://HOST/`. */
  device: string;
  /** Default `admin`. */
  user?: string;
  password: string;
  /** Default: trust the first certificate seen, for the life of this client. */
  tls?: TlsPolicy;
  /** Default 10 s, and more for operations that are slow by nature. */
  timeoutMs?: number;
  /** Default 4 MB. Downloads stream, and have no cap. */
  maxReplyBytes?: number;
  /** Stars out the password in what the device says about itself, in its errors and in its logs. */
  maskPassword?: boolean;
  /**
   * Called for each request that the client adds by itself: a login, its check, or the repeat after
   * it.
   */
  onExtraRequest?: () => void;
}

/** A connection on which requests go out as the logged-in user. */
export interface Channel {
  /** Sends a request at once, and reads its reply. */
  send: Transport['send'];
  /** The same without a time limit or any reading, for a transport that picks among channels. */
  adapter(request: HttpRequest): Promise<HttpResponse>;
  logIn(signal: AbortSignal): Promise<void>;
  /** Resolves when the connection can take the next request. A download holds it until its end. */
  idle(): Promise<void>;
}

/** One login to a device, shared by several channels. Their user decides what goes on which. */
export interface DeviceSession {
  readonly address: DeviceAddress;
  readonly account: Account;
  readonly channels: readonly [Channel, ...Channel[]];
  /** The SHA-256 fingerprint of the certificate that the device last offered. */
  fingerprint(): string | undefined;
  transportOver(adapter: Channel['adapter']): Transport;
  /**
   * Logs out over the first channel, which no hung poll or download should hold, and closes all.
   */
  close(): Promise<void>;
}

interface SessionOptions extends ConnectOptions {
  /** An unchanged reply is not decoded again, so its value is shared with earlier callers. */
  reuseReplies?: boolean;
}

/** Nothing is sent, and no connection is opened, until a channel is used. */
export function openDeviceSession(
  options: SessionOptions,
  count: number,
  newConnection?: () => HttpConnection,
): DeviceSession {
  const { user = 'admin', password, tls = { mode: 'pinned' }, timeoutMs, maxReplyBytes } = options;
  const address = parseAddress(options.device);
  const account = new Account(checked(logIn.body, { user, password }, 'credentials'));
  const session = new Session(account, options.onExtraRequest);
  const mask = options.maskPassword ? new PasswordMask(password) : undefined;
  const masked: Decoder = mask ? (bytes, op) => mask.reply(decodeBody(bytes), op) : decodeBody;
  const decode = options.reuseReplies ? reusingDecoder(masked) : masked;
  const transportOver = (adapter: Channel['adapter']): Transport =>
    createTransport(adapter, { timeoutMs, maxReplyBytes, decode });

  let fingerprint: string | undefined;
  const connector = createConnector(address, tls, (offered) => (fingerprint = offered));
  const open = newConnection ?? (() => new HttpsConnection(address.origin, connector));
  const first = open();
  const others = Array.from({ length: count - 1 }, open);

  function channelOn(connection: HttpConnection): Channel {
    async function adapter({
      op,
      path,
      headers,
      body,
      signal,
      sendBy,
      onSent,
    }: HttpRequest): Promise<HttpResponse> {
      const bytes = body instanceof Blob ? new Uint8Array(await body.arrayBuffer()) : body;
      const request = { method: op.method, path, headers, body: bytes, signal, sendBy, onSent };
      const reply = await session.send(connection, op, request);
      if (!mask || op !== downloadLogs) return reply;
      return { ...reply, stream: () => reply.stream()?.pipeThrough(mask.stream()) ?? null };
    }
    return {
      send: transportOver(adapter).send,
      adapter,
      logIn: (signal) => session.open(connection, signal),
      idle: () => connection.idle(),
    };
  }

  async function close(): Promise<void> {
    await session.close(first);
    await Promise.all([first, ...others].map((connection) => connection.close()));
  }

  let closing: Promise<void> | undefined;
  return {
    address,
    account,
    channels: [channelOn(first), ...others.map(channelOn)],
    fingerprint: () => fingerprint,
    transportOver,
    close: () => (closing ??= close()),
  };
}
