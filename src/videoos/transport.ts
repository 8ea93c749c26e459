import type { Carrier, Incoming } from './carrier.ts';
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

/** Checks requests, keeps their time, and reads their replies, whatever carries them. */
export function createTransport(carry: Carrier, settings: TransportOptions = {}): Transport {
  const { timeoutMs = 10_000, maxReplyBytes = 4_000_000, censor = (body) => body } = settings;

  function open(
    { op, path, data }: PreparedRequest,
    options: CallOptions,
    signal: AbortSignal,
  ): Promise<Incoming> {
    const body = op.body && (data instanceof Blob ? data : JSON.stringify(data));
    return carry({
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
      const body = censor(decodeBody(await response.bytes(maxReplyBytes)));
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
