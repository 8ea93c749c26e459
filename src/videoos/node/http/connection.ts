import type { Socket } from 'node:net';
import { Client } from 'undici';
import type { HttpResponse } from '../../httpAdapter.ts';
import { RequestHandler } from './requestHandler.ts';
import type { Connector } from './tls.ts';

export interface ConnectionRequest {
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: Uint8Array | string;
  signal: AbortSignal;
  /** By `performance.now()`. After this, the request is dropped rather than sent. */
  sendBy?: number;
  onSent?: () => void;
}

export interface ConnectionReply extends HttpResponse {
  setCookie: string | string[] | undefined;
}

/** One connection to the device. It follows no redirect, and repeats no request. */
export interface HttpConnection {
  send(request: ConnectionRequest): Promise<ConnectionReply>;
  /** Resolves when the last reply has arrived in full, or has failed. */
  idle(): Promise<void>;
  close(): Promise<void>;
}

// A long-held connection is reported to lock up the device's API until a power cycle.
const RECYCLE_MS = 3 * 60_000;
const KEEP_ALIVE_MS = 30_000;

export class HttpsConnection implements HttpConnection {
  private client: Client | undefined;
  private tcp: Socket | undefined;
  private last: RequestHandler | undefined;
  private openedAt = 0;

  constructor(
    private readonly origin: string,
    private readonly connect: Connector,
  ) {}

  send(request: ConnectionRequest): Promise<ConnectionReply> {
    const { method, path, headers, body, signal } = request;
    if (signal.aborted) return Promise.reject(signal.reason);
    const handler = (this.last = new RequestHandler(request, this.reset));
    this.open().dispatch({ method, path, headers, body, idempotent: false }, handler);
    return handler.reply;
  }

  async idle(): Promise<void> {
    await this.last?.finished();
  }

  async close(): Promise<void> {
    const closed = this.client?.destroy();
    // undici leaves a connection that is still being made, and that would keep the process alive.
    this.tcp?.destroy();
    await closed;
  }

  private readonly reset = (): void => {
    if (this.tcp?.readyState === 'open') this.tcp.resetAndDestroy();
  };

  private open(): Client {
    if (performance.now() - this.openedAt > RECYCLE_MS && this.client?.stats.size === 0) {
      void this.client.destroy();
      this.client = undefined;
    }
    if (!this.client) {
      this.openedAt = performance.now();
      this.client = new Client(this.origin, {
        connect: (options, done) => void (this.tcp = this.connect(options, done)),
        keepAliveTimeout: KEEP_ALIVE_MS,
        // The caller's `Deadline` applies the time limit.
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    }
    return this.client;
  }
}
