import type { Call } from '../../videoos/operation.ts';

/** The first argument of each function in a feature's `requests.ts`. */
export interface RequestDeps {
  call: Call;
  /** Aborts when the machine stops waiting. Pass it on with a read, but let a write finish. */
  signal: AbortSignal;
}

/** One or a few operations that belong together. Its other arguments are plain data. */
export type Request<Args extends unknown[] = unknown[], Result = unknown> = (
  context: RequestDeps,
  ...args: Args
) => Promise<Result>;
