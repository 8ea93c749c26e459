import type { IncomingMessage } from 'node:http';
import { MAX_UPLOAD_BYTES, type Operation } from '../../videoos/index.ts';
import { LIMITS } from '../access/limits.ts';
import { Problem } from '../problem.ts';
import type { Exchange } from './context.ts';

/** From Node's own stream, since a `Request` hides the body of a GET. */
function readBytes(incoming: IncomingMessage, maxBytes: number): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const refuse = (): void =>
      reject(new Problem('tooLarge', `The body is over ${maxBytes} bytes.`));
    if (Number(incoming.headers['content-length']) > maxBytes) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else refuse();
    });
    incoming.once('end', () => resolve(Buffer.concat(chunks)));
    incoming.once('error', () => reject(new Problem('badInput', 'The body was cut off.')));
  });
}

/** The request's body or query, as the operation declares it. It is not checked yet. */
export async function readInput(c: Exchange, op: Operation): Promise<unknown> {
  const { incoming } = c.env;
  if (op.upload) return new Blob([await readBytes(incoming, MAX_UPLOAD_BYTES)]);
  const announced = incoming.headers['content-length'] ?? incoming.headers['transfer-encoding'];
  const text = announced ? (await readBytes(incoming, LIMITS.bodyBytes)).toString() : '';
  if (op.query) return { ...c.req.query() };
  if (!op.body || text.trim() === '') return undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw new Problem('badInput', 'The body is not JSON.');
  }
}
