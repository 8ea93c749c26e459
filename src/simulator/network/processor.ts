import { pause } from './pause.ts';

/** How fast the device works. With `serialMs`, it serves one request at a time, oldest first. */
export class Processor {
  #serialMs = 0;
  #last = Promise.resolve();
  #changed = new AbortController();

  constructor(serialMs: number) {
    this.serialMs = serialMs;
  }

  get serialMs(): number {
    return this.#serialMs;
  }

  /** The request in progress finishes now. Those that wait take the new time. */
  set serialMs(ms: number) {
    if (!Number.isFinite(ms) || ms < 0) {
      throw new RangeError(`The time for a request must be 0 ms or more, not ${ms}.`);
    }
    this.#serialMs = ms;
    this.#changed.abort();
    this.#changed = new AbortController();
  }

  /** Resolves when a request that arrives now may run. Its client cannot take it back. */
  turn(): Promise<void> {
    return (this.#last = this.#last.then(async () => {
      if (this.#serialMs > 0) await pause(this.#serialMs, this.#changed.signal);
    }));
  }
}
