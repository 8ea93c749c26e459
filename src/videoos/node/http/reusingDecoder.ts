import type { Operation } from '../../operation.ts';

export type Decoder = (bytes: Uint8Array, op: Operation) => unknown;

// Polled replies are far smaller, and a long directory page is not worth its memory.
const MAX_KEPT_BYTES = 64_000;

/**
 * Returns the very same value when a read brings the same bytes as last time, as most polls do.
 * Its callers must not change what they get.
 */
export function reusingDecoder(decode: Decoder): Decoder {
  const last = new Map<Operation, { bytes: Uint8Array; body: unknown }>();
  return (bytes, op) => {
    const known = last.get(op);
    if (known && Buffer.compare(known.bytes, bytes) === 0) return known.body;
    const body = decode(bytes, op);
    // A copy, since the bytes may be a view of a socket's much larger buffer.
    if (op.method === 'GET' && bytes.length <= MAX_KEPT_BYTES) {
      last.set(op, { bytes: new Uint8Array(bytes), body });
    }
    return body;
  };
}
