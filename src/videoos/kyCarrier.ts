import ky from 'ky';
import type { Carrier } from './carrier.ts';
import { readCapped } from './reply.ts';

/** `fetch` refuses a GET with a body, so it travels as a POST that carries this header. */
export const METHOD_OVERRIDE = 'x-http-method-override';

export interface KyOptions {
  /** What precedes `/rest/`, such as a gateway's `/api/rooms/{id}`. */
  baseUrl: string;
  fetch?: (request: Request, init: { signal: AbortSignal }) => Promise<Response>;
  /** Asked before each request. */
  headers?: () => Record<string, string>;
}

export function kyCarrier(options: KyOptions): Carrier {
  const baseUrl = options.baseUrl.replace(/\/$/, '');
  return async ({ op, path, headers, body, signal }) => {
    const overridden = op.method === 'GET' && body !== undefined;
    const response = await ky(baseUrl + path, {
      method: overridden ? 'POST' : op.method,
      headers: {
        ...options.headers?.(),
        ...headers,
        ...(overridden && { [METHOD_OVERRIDE]: 'GET' }),
      },
      // The machines decide what is safe to repeat, and the deadline keeps the time.
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      // The body joins here. ky clones its request for retries, and Chromium then uploads the body
      // as a blob, by way of another process.
      fetch: (request) => (options.fetch ?? fetch)(new Request(request, { body }), { signal }),
    });
    return {
      status: response.status,
      header: (name) => response.headers.get(name) ?? undefined,
      bytes: (maxBytes) => readCapped(response.body, maxBytes),
      stream: () => response.body,
    };
  };
}
