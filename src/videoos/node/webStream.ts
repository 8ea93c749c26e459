import type { Readable } from 'node:stream';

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
