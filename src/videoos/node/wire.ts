import type { Socket } from 'node:net';
import { Client, type Dispatcher } from 'undici';
import { TimeoutError } from '../errors.ts';
import { abortable } from './abortable.ts';
import type { Connector } from './tls.ts';

export interface WireRequest {
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: Uint8Array | string;
  signal: AbortSignal;
  /** By `performance.now()`. After this, the request is dropped rather than sent. */
  sendBy?: number;
}

export type WireReply = Dispatcher.ResponseData;

// A long-held connection is reported to lock up the device's API until a power cycle.
const RECYCLE_MS = 3 * 60_000;
const KEEP_ALIVE_MS = 30_000;

/** One connection to the device. It follows no redirect, and repeats no request. */
export class Wire {
  private client: Client | undefined;
  private tcp: Socket | undefined;
  private openedAt = 0;

  constructor(
    private readonly origin: string,
    private readonly connect: Connector,
  ) {}

  async send({ sendBy, ...request }: WireRequest): Promise<WireReply> {
    request.signal.throwIfAborted();
    return sendBy === undefined
      ? this.request(this.open(), request)
      : this.sendOrDrop(request, sendBy);
  }

  async close(): Promise<void> {
    const closed = this.client?.destroy();
    // undici leaves a connection that is still being made, and that would keep the process alive.
    this.tcp?.destroy();
    await closed;
  }

  private request(client: Client, request: WireRequest): Promise<WireReply> {
    // undici looks at the signal only once connected, which a dead link puts off for seconds.
    return abortable(client.request({ ...request, idempotent: false }), request.signal);
  }

  private async sendOrDrop(
    { signal: caller, ...request }: WireRequest,
    sendBy: number,
  ): Promise<WireReply> {
    const client = this.open();
    const controller = new AbortController();
    const { signal } = controller;
    const dropIfLate = (): void => {
      if (performance.now() <= sendBy) return;
      controller.abort(new TimeoutError('The request could not leave in time, and was not sent'));
    };
    // After a plain close, the system would still deliver the request once the link is back.
    const recall = (): void => {
      if (this.tcp?.readyState === 'open') this.tcp.resetAndDestroy();
    };

    dropIfLate();
    signal.throwIfAborted();
    client.on('connect', dropIfLate);
    caller.addEventListener('abort', recall);
    caller.addEventListener('abort', () => controller.abort(caller.reason));
    try {
      return await this.request(client, { ...request, signal });
    } finally {
      client.off('connect', dropIfLate);
      caller.removeEventListener('abort', recall);
    }
  }

  private open(): Client {
    if (this.client?.stats.size === 0 && performance.now() - this.openedAt > RECYCLE_MS) {
      void this.client.destroy();
      this.client = undefined;
    }
    if (!this.client) {
      this.openedAt = performance.now();
      this.client = new Client(this.origin, {
        connect: (options, done) => void (this.tcp = this.connect(options, done)),
        keepAliveTimeout: KEEP_ALIVE_MS,
        // The caller's deadline keeps the time.
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    }
    return this.client;
  }
}
