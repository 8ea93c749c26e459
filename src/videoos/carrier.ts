import type { Lane, Operation } from './operation.ts';

export interface Outgoing {
  op: Operation;
  /** From `/rest/` on, encoded, with the query. */
  path: string;
  headers: Record<string, string>;
  body: string | Blob | undefined;
  signal: AbortSignal;
  lane: Lane;
  /** By `performance.now()`. After this, the request is dropped rather than sent. */
  sendBy: number | undefined;
}

/** A reply whose body is still to be read, by one of the two ways. */
export interface Incoming {
  status: number;
  header(name: 'content-type' | 'content-length'): string | undefined;
  /** Rejects as soon as the body passes `maxBytes`. */
  bytes(maxBytes: number): Promise<Uint8Array>;
  stream(): ReadableStream<Uint8Array> | null;
}

/** Takes one request to the other side, once: ky to a gateway, or in Node a login to a device. */
export type Carrier = (request: Outgoing) => Promise<Incoming>;
