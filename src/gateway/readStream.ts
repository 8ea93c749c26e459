import type { Readable } from 'node:stream';
import { readCapped } from '../videoos/readCapped.ts';

/**
 * `readCapped` for a Node stream. Past the limit, the rest is discarded and the stream stays open,
 * so that a client that is still sending can receive its 413.
 */
export function readStream(stream: Readable, maxBytes: number): Promise<Uint8Array<ArrayBuffer>> {
  const chunks = stream.iterator({ destroyOnReturn: false });
  async function cancel(): Promise<void> {
    await chunks.return?.();
    stream.resume();
  }
  return readCapped({ read: () => chunks.next(), cancel }, maxBytes);
}
