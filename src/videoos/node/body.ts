import type { Readable } from 'node:stream';
import { ReplyTooLargeError } from '../errors.ts';

/** Without web streams, which cost a gateway more than the rest of a poll does. */
export function readBody(source: Readable, maxBytes: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    if (source.errored) return reject(source.errored);
    source.on('error', reject);
    source.on('end', () => resolve(Buffer.concat(chunks)));
    source.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else source.destroy(new ReplyTooLargeError(`The reply is over ${maxBytes} bytes`));
    });
  });
}

/** Node 20's `Readable.toWeb` can throw outside any promise when its stream is cancelled. */
export function toWebStream(source: Readable): ReadableStream<Uint8Array> {
  // The iterator reports errors, but only listens from its first read.
  source.on('error', () => {});
  const chunks: AsyncIterator<Uint8Array, undefined> = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: () => void source.destroy(),
  });
}
