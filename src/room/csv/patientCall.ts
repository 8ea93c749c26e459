import { deleteQuery } from '../../videoos/areas/directory.ts';
import { GatewayError } from '../../videoos/errors.ts';
import type { Call } from '../../videoos/operation.ts';

// A gateway's allowance refills within a second, so half a minute of refusals has another cause.
const PAUSE_MS = 250;
const MAX_TRIES = 120;

/**
 * Repeats what a gateway turned away for coming too fast, which is the one failure that proves a
 * write did not run. After `signal`, nothing more is sent but the clean-up of a search.
 */
export function patientCall(call: Call, signal?: AbortSignal): Call {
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
