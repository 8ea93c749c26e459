import type { ProblemCode } from '../../room/protocol.ts';
import {
  DeviceError,
  GatewayError,
  InvalidArgumentError,
  isUnsupported,
} from '../../videoos/errors.ts';
import type { Catalogue } from '../text/catalogue.ts';

export type Reason = keyof Catalogue['reasons'];

const BY_CODE: Partial<Record<ProblemCode, Reason>> = {
  noKey: 'notAllowed',
  notAllowed: 'notAllowed',
  badInput: 'badInput',
  tooLarge: 'badInput',
  tooFast: 'tooFast',
  wrongPin: 'wrongPin',
  wrongCode: 'wrongCode',
  noContent: 'noContent',
  cannotSave: 'cannotSave',
  deviceRefused: 'refused',
  deviceDown: 'silent',
  deviceSilent: 'silent',
};

/** Why a request failed, as a key of the catalogue. */
export function reasonOf(error: unknown): Reason {
  if (error instanceof GatewayError) return BY_CODE[error.code as ProblemCode] ?? 'unknown';
  if (error instanceof InvalidArgumentError) return 'badInput';
  if (isUnsupported(error)) return 'unsupported';
  // A reverse proxy answers for a gateway that is gone.
  return error instanceof DeviceError && ![502, 503, 504].includes(error.status)
    ? 'refused'
    : 'silent';
}

/** Whether the request certainly did not run. */
export function didNotRun(error: unknown): boolean {
  if (error instanceof InvalidArgumentError) return true;
  return (error instanceof DeviceError || error instanceof GatewayError) && error.status < 500;
}
