import type { StorePart, StoreParts } from '../../room/state.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';

// A device may take a moment to apply what it has acknowledged.
const APPLY_WITHIN_MS = 1500;
const GAP_MS = 300;

interface Expectation {
  part: StorePart;
  /** Undefined if the reading does not say. */
  holds(parts: StoreParts): boolean | undefined;
  /** Completes "The device took the command, but …". */
  otherwise(parts: StoreParts): string;
}

/** Resolves once a read that began after the last write shows its effect. */
export async function readBack(
  store: RoomStore,
  { part, holds, otherwise }: Expectation,
  signal?: AbortSignal,
): Promise<void> {
  const until = performance.now() + APPLY_WITHIN_MS;
  // Every write is followed by a read, so the first try costs no request.
  for (let maxAgeMs = Infinity; ; maxAgeMs = 0) {
    const isLast = performance.now() >= until;
    const verdict = (await store.read(part, maxAgeMs)) ? holds(store.readings) : undefined;
    // A device without the route cannot be asked, so its acknowledgement has to do.
    if (verdict || store.lacks(part)) return;
    if (isLast && verdict === false) {
      throw new Problem(
        'deviceRefused',
        `The device took the command, but ${otherwise(store.readings)}.`,
      );
    }
    if (isLast) throw new Problem('deviceSilent', 'The device did not confirm the command.');
    await new Promise((resolve) => setTimeout(resolve, GAP_MS));
    signal?.throwIfAborted();
  }
}
