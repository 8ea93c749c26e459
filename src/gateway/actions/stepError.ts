import type { StepCause } from '../../room/controls.ts';

/** Why a step failed. It holds no address, payload or reply, so it is safe to log and to send. */
export class StepError extends Error {
  override name = 'StepError';

  constructor(
    readonly reason: StepCause,
    /** A status or an error code, such as `HTTP 404` or `ECONNREFUSED`. */
    detail?: string,
  ) {
    super(detail ? `${reason} (${detail})` : reason);
  }

  /** Node's own errors name the address, so only their code is kept. */
  static from(error: unknown): StepError {
    if (error instanceof StepError) return error;
    return new StepError('unreachable', (error as NodeJS.ErrnoException | undefined)?.code);
  }
}
