import type { Parts } from '../../room/state.ts';

interface Patches {
  audio: { muted: false } | { volume: number };
  video: { hidden: false };
}

interface Overlay {
  part: keyof Patches;
  patch: Patches[keyof Patches];
  /** When its write ended, by `performance.now()`. */
  settledAt: number;
}

/**
 * What a write has made true, laid over the polled state until a read that began after it lands.
 * So an older read cannot undo it. The types allow no "muted" or "hidden": only a read says that.
 */
export class Overlays {
  private overlays: Overlay[] = [];

  /** Returns the function to call when the write has ended. */
  add<P extends keyof Patches>(part: P, patch: Patches[P]): () => void {
    const overlay = { part, patch, settledAt: Infinity };
    this.overlays.push(overlay);
    return () => void (overlay.settledAt = performance.now());
  }

  /** Returns whether the read has lifted any. */
  landed(part: string, startedAt: number): boolean {
    const before = this.overlays.length;
    this.overlays = this.overlays.filter((one) => one.part !== part || one.settledAt > startedAt);
    return this.overlays.length < before;
  }

  over(parts: Parts): Parts {
    return this.overlays.reduce(
      (result, { part, patch }) =>
        result[part] ? { ...result, [part]: { ...result[part], ...patch } } : result,
      parts,
    );
  }
}
