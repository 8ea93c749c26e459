import { deleteQuery } from '../videoos/areas/directory.ts';
import { GatewayError } from '../videoos/errors.ts';
import type { Call } from '../videoos/operation.ts';

// A gateway's rate limit resets within a second, so half a minute of refusals has another cause.
const PAUSE_MS = 250;
const MAX_TRIES = 120;

/**
 * Repeats a request that the gateway answered with 429, which proves that it did not run. Once
 * `signal` aborts, only the request that deletes a search is still sent.
 */
export function withRateLimitRetry(call: Call, signal?: AbortSignal): Call {
  return async (op, ...args) => {
    for (let tries = 1; ; tries += 1) {
      if (signal?.aborted && !Object.is(op, deleteQuery)) throw signal.reason;
      try {
        return await call(op, ...args);
      } catch (error) {
        const tooFast = error instanceof GatewayError && error.status === 429;
        if (!tooFast || tries === MAX_TRIES) throw error;
      }
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    }
  };
}
