import { STATUS_CODES } from 'node:http';
import type { Logger } from 'pino';
import {
  DeviceError,
  InvalidArgumentError,
  TimeoutError,
  UploadTooLargeError,
  VideoOsError,
} from '../../videoos/index.ts';
import { KeyReusedError } from '../idempotencyRecord.ts';
import { linkAfter } from '../device/deviceLinkMachine.ts';
import { Problem } from '../problem.ts';
import type { Picture } from '../room/pictures.ts';
import { StorageError } from '../storage/storedFile.ts';

// What a device sends must never run as a page of the gateway's origin.
const API_HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
};

export function reply(
  body: BodyInit | null,
  headers: Record<string, string> = {},
  status = 200,
): Response {
  return new Response(body, { status, headers: { ...API_HEADERS, ...headers } });
}

export function jsonText(json: string, status = 200): Response {
  return reply(json, { 'content-type': 'application/json' }, status);
}

export function json(value: unknown, status = 200): Response {
  return value === undefined ? reply(null, {}, status) : jsonText(JSON.stringify(value), status);
}

export function picture({ bytes, contentType }: Picture): Response {
  return reply(bytes, { 'content-type': contentType });
}

/** Never passes on a device's error text, which could repeat the password. */
function toProblem(error: unknown, log: Logger): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof InvalidArgumentError) return new Problem('badInput', error.message);
  if (error instanceof KeyReusedError) return new Problem('keyReused', error.message);
  if (error instanceof UploadTooLargeError) return new Problem('tooLarge', error.message);
  if (error instanceof TimeoutError) {
    return new Problem('deviceSilent', 'The device did not answer in time.');
  }
  if (error instanceof DeviceError) {
    return new Problem('deviceRefused', 'The device refused.', { deviceStatus: error.status });
  }
  if (linkAfter(error)) return new Problem('deviceDown', 'The gateway cannot reach the device.');
  if (error instanceof VideoOsError) {
    return new Problem('deviceRefused', 'The reply of the device is unreadable.');
  }
  if (error instanceof StorageError) {
    log.error(error.message);
    return new Problem('cannotSave', error.message);
  }
  log.error({ stack: error instanceof Error ? error.stack : String(error) }, 'A request failed');
  return new Problem('internal', 'The gateway failed. Its log has the cause.');
}

/** RFC 9457 problem JSON for any error. */
export function problem(error: unknown, log: Logger): Response {
  const { status, code, message: detail, extras } = toProblem(error, log);
  const { deviceStatus, notSent, retryAfterMs } = extras;
  const body = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    detail,
    code,
    deviceStatus,
    notSent,
  };
  const headers = {
    'content-type': 'application/problem+json',
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
    ...(retryAfterMs && { 'retry-after': String(Math.ceil(retryAfterMs / 1000)) }),
  };
  return reply(JSON.stringify(body), headers, status);
}
