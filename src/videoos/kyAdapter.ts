import ky from 'ky';
import type { HttpAdapter } from './httpAdapter.ts';
import type { Operation } from './operation.ts';
import { readCapped } from './readCapped.ts';

/** `fetch` refuses a GET with a body, so it travels as a POST that carries this header. */
export const METHOD_OVERRIDE = 'x-http-method-override';

export interface KyOptions {
  /** What precedes `/rest/`, such as a gateway's `/api/rooms/{id}`. */
  baseUrl: string;
  fetch?: (request: Request, init: { signal: AbortSignal }) => Promise<Response>;
  /** Asked before each request. */
  headers?: (op: Operation) => Record<string, string>;
}

export function kyAdapter(options: KyOptions): HttpAdapter {
  const baseUrl = options.baseUrl.replace(/\/$/, '');
  return async ({ op, path, headers, body, signal }) => {
    const overridden = op.method === 'GET' && body !== undefined;
    const response = await ky(baseUrl + path, {
      method: overridden ? 'POST' : op.method,
      headers: {
        ...options.headers?.(op),
        ...headers,
        ...(overridden && { [METHOD_OVERRIDE]: 'GET' }),
      },
      // The machines decide what is safe to repeat, and `Deadline` applies the time limit.
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      // The body is added only here. ky clones its request for retries, and Chromium then uploads
      // the body as a blob, by way of another process.
      fetch: (request) => (options.fetch ?? fetch)(new Request(request, { body }), { signal }),
    });
    return {
      status: response.status,
      header: (name) => response.headers.get(name) ?? undefined,
      bytes: (maxBytes) => readCapped(response.body?.getReader(), maxBytes),
      stream: () => response.body,
    };
  };
}
