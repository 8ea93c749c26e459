/** Milliseconds since 1970 that never jump, so they also measure how long things take. */
export function steadyTime(): number {
  return performance.timeOrigin + performance.now();
}

/** The device's own idea of the time, which can be set. */
export class Clock {
  #aheadMs = 0;
  #tzOffset: number | undefined;

  now(): number {
    return Date.now() + this.#aheadMs;
  }

  seconds(): number {
    return Math.floor(this.now() / 1000);
  }

  /** Minutes east of UTC; the host's until it is set. */
  get tzOffset(): number {
    return this.#tzOffset ?? 0 - new Date().getTimezoneOffset();
  }

  set({ time, tzOffset }: { time?: number; tzOffset?: number }): void {
    if (time !== undefined) this.#aheadMs = time - Date.now();
    if (tzOffset !== undefined) this.#tzOffset = tzOffset;
  }

  /** ISO 8601, but for the colon that the device leaves out of the offset. */
  local(): string {
    const offset = this.tzOffset;
    const wall = new Date(this.now() + offset * 60_000).toISOString().slice(0, -1);
    const hhmm = Math.floor(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60);
    return `${wall}${offset < 0 ? '-' : '+'}${String(hhmm).padStart(4, '0')}`;
  }
}
