import type { IncomingMessage } from 'node:http';

/** The whole body, or `null` if it is over the limit. The excess is read and thrown away. */
export function readBody(message: IncomingMessage, limit: number): Promise<Buffer | null> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    message.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
    });
    message.on('end', () => resolve(size <= limit ? Buffer.concat(chunks) : null));
    message.on('error', reject);
  });
}

/** `undefined` when there is no JSON to be read. */
export function parseJson(bytes: Buffer | null): unknown {
  if (!bytes?.length) return undefined;
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}
