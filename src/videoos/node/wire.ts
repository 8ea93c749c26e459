import { Client, type buildConnector, type Dispatcher } from 'undici';
import { abortable } from './abortable.ts';

export interface WireRequest {
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: Uint8Array | string;
  signal: AbortSignal;
}

export type WireReply = Dispatcher.ResponseData;

// A long-held connection is reported to lock up the device's API until a power cycle.
const RECYCLE_MS = 3 * 60_000;
const KEEP_ALIVE_MS = 30_000;

/** One connection to the device. It follows no redirect, and repeats no request. */
export class Wire {
  private client: Client | undefined;
  private openedAt = 0;

  constructor(
    private readonly origin: string,
    private readonly connect: buildConnector.connector,
  ) {}

  send(request: WireRequest): Promise<WireReply> {
    request.signal.throwIfAborted();
    if (this.client?.stats.size === 0 && performance.now() - this.openedAt > RECYCLE_MS) {
      void this.client.destroy();
      this.client = undefined;
    }
    if (!this.client) {
      this.openedAt = performance.now();
      this.client = new Client(this.origin, {
        connect: this.connect,
        keepAliveTimeout: KEEP_ALIVE_MS,
        // The caller's deadline keeps the time.
        headersTimeout: 0,
        bodyTimeout: 0,
      });
    }
    // undici looks at the signal only once connected, which a dead link puts off for seconds.
    return abortable(this.client.request({ ...request, idempotent: false }), request.signal);
  }

  async close(): Promise<void> {
    await this.client?.destroy();
  }
}
