import type { HttpAdapter, HttpResponse } from './httpAdapter.ts';
import { Deadline } from './deadline.ts';
import { UnexpectedReplyError } from './errors.ts';
import {
  parameterNames,
  type Arguments,
  type Call,
  type CallOptions,
  type Download,
  type Operation,
  type Reply,
} from './operation.ts';
import { decodeBody, isFile, parseReply, rejectFailure, toDownload } from './reply.ts';
import { prepare, type PreparedRequest } from './request.ts';

export interface TransportOptions {
  /** Default 10 s. */
  timeoutMs?: number;
  /** Default 4 MB. Downloads stream, and have no cap. */
  maxReplyBytes?: number;
  /** Changes each decoded reply before anything reads it. */
  censor?: (body: unknown, op: Operation) => unknown;
  /** Turns a reply's bytes into its body. Default: JSON, or else text. */
  decode?: (bytes: Uint8Array, op: Operation) => unknown;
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

/** Checks requests, applies their time limits and reads their replies, over any HTTP adapter. */
export function createTransport(adapter: HttpAdapter, settings: TransportOptions = {}): Transport {
  const { timeoutMs = 10_000, maxReplyBytes = 4_000_000, censor = (body) => body } = settings;
  const { decode = decodeBody } = settings;

  function open(
    { op, path, data }: PreparedRequest,
    options: CallOptions,
    signal: AbortSignal,
  ): Promise<HttpResponse> {
    const body = op.body && (data instanceof Blob ? data : JSON.stringify(data));
    return adapter({
      op,
      path,
      body,
      signal,
      headers: {
        ...options.headers,
        ...(body && { 'content-type': op.upload ?? 'application/json' }),
      },
      lane: options.lane ?? op.lane ?? (op.method === 'GET' ? 'background' : 'command'),
      sendBy: options.sendWithinMs && performance.now() + options.sendWithinMs,
      onSent: options.onSent,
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
      const body = censor(decode(await response.bytes(maxReplyBytes), op), op);
      deadline.end();
      if (status === 404 && op.doneWhenGone) return { status: 204 };
      rejectFailure(route, response, body, op.mayFail);
      if (op.download) throw new UnexpectedReplyError(`The reply to ${route} is a web page`);
      return { status, body };
    } catch (error) {
      deadline.end();
      throw deadline.explain(error);
    }
  }

  return { call: callThrough(send), send };
}

/** The typed `call` over any way to send a request. */
export function callThrough(send: Transport['send'], parse = parseReply): Call {
  return async function call<Op extends Operation>(
    op: Op,
    ...args: Arguments<Op>
  ): Promise<Reply<Op>> {
    const rest: unknown[] = [...args];
    const params = rest.splice(0, parameterNames(op).length);
    const data = (op.body ?? op.query) && rest.shift();
    const reply = await send(prepare(op, { params, data }), rest[0] as CallOptions | undefined);
    return (reply.download ?? parse(op, reply.body)) as Reply<Op>;
  };
}
