import type { Lane, Operation } from './operation.ts';

export interface HttpRequest {
  op: Operation;
  /** From `/rest/` on, encoded, with the query. */
  path: string;
  headers: Record<string, string>;
  body: string | Blob | undefined;
  signal: AbortSignal;
  lane: Lane;
  /** By `performance.now()`. After this, the request is dropped rather than sent. */
  sendBy: number | undefined;
  onSent: (() => void) | undefined;
}

/** A reply whose body is still to be read, by either `bytes` or `stream`. */
export interface HttpResponse {
  status: number;
  header(name: 'content-type' | 'content-length'): string | undefined;
  /** Rejects as soon as the body passes `maxBytes`. */
  bytes(maxBytes: number): Promise<Uint8Array>;
  stream(): ReadableStream<Uint8Array> | null;
}

/** Sends one request, once: through ky to a gateway, or in Node through a login to a device. */
export type HttpAdapter = (request: HttpRequest) => Promise<HttpResponse>;
