import { ReplyTooLargeError } from './errors.ts';

/** A web stream's reader fits this. A result without a `value` ends the body. */
export interface ChunkReader {
  read(): Promise<{ value?: Uint8Array }>;
  cancel(reason: Error): unknown;
}

/** Reads a body into memory. As soon as it passes `maxBytes`, cancels it and rejects. */
export async function readCapped(
  reader: ChunkReader | undefined,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > maxBytes) {
      const error = new ReplyTooLargeError(`The reply is over ${maxBytes} bytes`);
      await reader?.cancel(error);
      throw error;
    }
    chunks.push(next.value);
  }
  // Most bodies are one chunk, which needs no copy. No socket delivers shared memory.
  if (chunks.length === 1) return chunks[0] as Uint8Array<ArrayBuffer>;
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
