import type { IncomingMessage } from 'node:http';
import { MAX_UPLOAD_BYTES, ReplyTooLargeError, type Operation } from '../../videoos/index.ts';
import { LIMITS } from '../access/limits.ts';
import { Problem } from '../problem.ts';
import { readStream } from '../readStream.ts';
import type { RequestContext } from './context.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** Reads Node's own stream, since a `Request` hides the body of a GET. */
async function readBytes(incoming: IncomingMessage, maxBytes: number): Promise<Bytes> {
  const tooLarge = (): Problem => new Problem('tooLarge', `The body is over ${maxBytes} bytes.`);
  if (Number(incoming.headers['content-length']) > maxBytes) throw tooLarge();
  try {
    return await readStream(incoming, maxBytes);
  } catch (error) {
    if (error instanceof ReplyTooLargeError) throw tooLarge();
    throw new Problem('badInput', 'The body was cut off.');
  }
}

const utf8 = new TextDecoder();
const bodies = new WeakMap<IncomingMessage, Promise<Bytes>>();

/** The request's body, within the operation's limit. It can be asked for more than once. */
export function readBody({ env: { incoming } }: RequestContext, op?: Operation): Promise<Bytes> {
  const announced = incoming.headers['content-length'] ?? incoming.headers['transfer-encoding'];
  if (!announced) return Promise.resolve(new Uint8Array());
  const body =
    bodies.get(incoming) ?? readBytes(incoming, op?.upload ? MAX_UPLOAD_BYTES : LIMITS.bodyBytes);
  bodies.set(incoming, body);
  return body;
}

/** The request's body or query, as the operation declares it. It is not checked yet. */
export async function readInput(c: RequestContext, op: Operation): Promise<unknown> {
  const bytes = await readBody(c, op);
  if (op.upload) return new Blob([bytes]);
  const text = utf8.decode(bytes);
  if (op.query) return { ...c.req.query() };
  if (!op.body || text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw new Problem('badInput', 'The body is not JSON.');
  }
}
