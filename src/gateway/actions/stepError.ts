import type { StepCause } from '../../room/controls.ts';
import { DeviceError, TimeoutError } from '../../videoos/errors.ts';
import { Problem } from '../problem.ts';

const CAUSES: Partial<Record<Problem['code'], StepCause>> = {
  deviceDown: 'unreachable',
  sshDown: 'unreachable',
  deviceSilent: 'timeout',
  asleep: 'notReady',
  tooFast: 'notReady',
};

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
    if (error instanceof Problem) return new StepError(CAUSES[error.code] ?? 'refused', error.code);
    if (error instanceof DeviceError) return new StepError('refused', `HTTP ${error.status}`);
    if (error instanceof TimeoutError) return new StepError('timeout');
    return new StepError('unreachable', (error as NodeJS.ErrnoException | undefined)?.code);
  }
}
