import type { ProblemCode } from '../room/protocol.ts';
import { DeviceError } from '../videoos/errors.ts';

const STATUS = {
  noKey: 401,
  wrongCode: 401,
  notAllowed: 403,
  wrongPin: 403,
  videoHidden: 403,
  notFound: 404,
  noContent: 404,
  badInput: 400,
  tooLate: 409,
  asleep: 409,
  sshOff: 409,
  tooLarge: 413,
  keyReused: 422,
  tooFast: 429,
  internal: 500,
  deviceRefused: 502,
  deviceDown: 502,
  sshDown: 502,
  deviceSilent: 504,
  cannotSave: 507,
} as const satisfies Record<ProblemCode, number>;

export interface ProblemExtras {
  retryAfterMs?: number;
  /** What the device itself answered. */
  deviceStatus?: number;
  /** The request never left the gateway, so it cannot have run. */
  notSent?: true;
}

/** A refusal whose message is fit to send to whoever asked. */
export class Problem extends Error {
  override name = 'Problem';
  readonly status: number;

  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly extras: ProblemExtras = {},
  ) {
    super(detail);
    this.status = STATUS[code];
  }
}

/** Whether a write to the device certainly did not run. A 5xx can follow one that did. */
export function deviceDidNotRun(error: unknown): boolean {
  if (error instanceof Problem) return error.extras.notSent === true;
  return error instanceof DeviceError && error.status < 500;
}
