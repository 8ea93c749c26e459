import type { ProblemCode } from '../../room/protocol.ts';
import {
  DeviceError,
  GatewayError,
  InvalidArgumentError,
  isGone,
  isUnsupported,
} from '../../videoos/errors.ts';
import type { Catalogue } from '../text/catalogue.ts';

export type FailureReason = keyof Catalogue['reasons'];

const BY_CODE: Partial<Record<ProblemCode, FailureReason>> = {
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
export function reasonOf(error: unknown): FailureReason {
  if (error instanceof GatewayError) return BY_CODE[error.code as ProblemCode] ?? 'unknown';
  if (error instanceof InvalidArgumentError) return 'badInput';
  if (isGone(error)) return 'gone';
  if (isUnsupported(error)) return 'unsupported';
  // A reverse proxy sends these statuses when the gateway behind it is down.
  return error instanceof DeviceError && ![502, 503, 504].includes(error.status)
    ? 'refused'
    : 'silent';
}

/** Whether the client, the gateway or the device turned the request down, so that it did not run. */
export function wasRejected(error: unknown): boolean {
  if (error instanceof InvalidArgumentError) return true;
  if (error instanceof GatewayError && error.notSent) return true;
  return (error instanceof DeviceError || error instanceof GatewayError) && error.status < 500;
}
