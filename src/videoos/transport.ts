import ky from 'ky';
import { Deadline } from './deadline.ts';
import { UnexpectedReplyError } from './errors.ts';
import {
  parameterNames,
  type Arguments,
  type Call,
  type CallOptions,
  type Download,
  type Lane,
  type Operation,
  type Reply,
} from './operation.ts';
import { decodeBody, isFile, parseReply, readCapped, rejectFailure, toDownload } from './reply.ts';
import { prepare, type PreparedRequest } from './request.ts';

/** `fetch` refuses a GET with a body, so it travels as a POST that carries this header. */
export const METHOD_OVERRIDE = 'x-http-method-override';

export interface FetchContext {
  signal: AbortSignal;
  op: Operation;
  lane: Lane;
  /** By `performance.now()`. */
  sendBy?: number;
}

export interface TransportOptions {
  /** What precedes `/rest/`: a device's origin, or a gateway's `/api/rooms/{id}`. */
  baseUrl: string;
  fetch?: (request: Request, context: FetchContext) => Promise<Response>;
  /** Asked before each request. */
  headers?: () => Record<string, string>;
  /** Default 10 s. */
  timeoutMs?: number;
  /** Default 4 MB. Downloads stream, and have no cap. */
  maxReplyBytes?: number;
  /** Changes each decoded reply before anything reads it. */
  censor?: (body: unknown) => unknown;
}

/** A successful reply before any schema has read it. */
export interface RawReply {
  status: number;
  body?: unknown;
  download?: Download;
}

export interface Transport {
  call: Call;
  /** For callers that pass the device's reply on, or compare it with the schema. */
  send(request: PreparedRequest, options?: CallOptions): Promise<RawReply>;
}

export function createTransport(settings: TransportOptions): Transport {
  const { timeoutMs = 10_000, maxReplyBytes = 4_000_000, censor = (body) => body } = settings;
  const baseUrl = settings.baseUrl.replace(/\/$/, '');
  const fetcher = settings.fetch ?? ((request, { signal }) => fetch(request, { signal }));

  function open(
    request: PreparedRequest,
    options: CallOptions,
    signal: AbortSignal,
  ): Promise<Response> {
    const { op, path, data } = request;
    const overridden = op.method === 'GET' && op.body !== undefined;
    const lane = options.lane ?? op.lane ?? (op.method === 'GET' ? 'background' : 'command');
    const sendBy = options.sendWithinMs && performance.now() + options.sendWithinMs;
    return ky(baseUrl + path, {
      method: overridden ? 'POST' : op.method,
      headers: {
        ...settings.headers?.(),
        ...options.headers,
        ...(overridden && { [METHOD_OVERRIDE]: 'GET' }),
        ...(op.upload && { 'content-type': op.upload }),
      },
      ...(op.body && (data instanceof Blob ? { body: data } : { json: data })),
      // The machines decide what is safe to repeat, and the deadline keeps the time.
      retry: 0,
      timeout: false,
      throwHttpErrors: false,
      fetch: (built) => fetcher(built as Request, { signal, op, lane, sendBy }),
    });
  }

  async function send(request: PreparedRequest, options: CallOptions = {}): Promise<RawReply> {
    const { op } = request;
    const route = `${op.method} ${op.path}`;
    const limit = options.timeoutMs ?? op.timeoutMs ?? timeoutMs;
    const deadline = new Deadline(route, limit, options.signal);
    try {
      const response = await open(request, options, deadline.signal);
      const { status } = response;
      if (op.download && (status === 204 || isFile(response))) {
        return { status, download: toDownload(response, deadline) };
      }
      const body = censor(decodeBody(await readCapped(response.body, maxReplyBytes)));
      deadline.end();
      if (status === 404 && op.doneWhenGone) return { status: 204 };
      rejectFailure(route, response, body);
      if (op.download) throw new UnexpectedReplyError(`The reply to ${route} is a web page`);
      return { status, body };
    } catch (error) {
      deadline.end();
      throw deadline.explain(error);
    }
  }

  async function call<Op extends Operation>(op: Op, ...args: Arguments<Op>): Promise<Reply<Op>> {
    const rest: unknown[] = [...args];
    const params = rest.splice(0, parameterNames(op).length);
    const data = (op.body ?? op.query) && rest.shift();
    const reply = await send(prepare(op, { params, data }), rest[0] as CallOptions | undefined);
    return (reply.download ?? parseReply(op, reply.body)) as Reply<Op>;
  }

  return { call, send };
}
