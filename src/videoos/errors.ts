/** The parent of every error that the client throws, bar an aborted signal's own reason. */
export class VideoOsError extends Error {
  override name = 'VideoOsError';
}

/** An argument is wrong. Nothing was sent. */
export class InvalidArgumentError extends VideoOsError {
  override name = 'InvalidArgumentError';
  constructor(
    readonly field: string,
    problem: string,
  ) {
    super(`${field}: ${problem}`);
  }
}

/** An upload is over the device's 10 MB limit. Nothing was sent. */
export class UploadTooLargeError extends VideoOsError {
  override name = 'UploadTooLargeError';
}

/** The connection could not be made, or broke. A write may or may not have run. */
export class UnreachableError extends VideoOsError {
  override name = 'UnreachableError';
}

/** The reply did not arrive in time. A write may or may not have run. */
export class TimeoutError extends VideoOsError {
  override name = 'TimeoutError';
}

/** The reply does not hold what was asked for: `null`, HTML, or the wrong shape. */
export class UnexpectedReplyError extends VideoOsError {
  override name = 'UnexpectedReplyError';
}

/** The reply is over `maxReplyBytes`. */
export class ReplyTooLargeError extends VideoOsError {
  override name = 'ReplyTooLargeError';
}

/** The device answered, and said no. Each of the guide's error codes has a subclass. */
export class DeviceError extends VideoOsError {
  override name = 'DeviceError';
  constructor(
    message: string,
    readonly status: number,
    readonly reason?: string,
  ) {
    super(reason ? `${message}: ${reason}` : message);
  }
}

/** 200 with `success: false`. */
export class OperationFailedError extends DeviceError {
  override name = 'OperationFailedError';
}

/** 400. */
export class BadRequestError extends DeviceError {
  override name = 'BadRequestError';
}

/** 401 or 403 although the login is good: a wrong PIN, or a mode that forbids the operation. */
export class ForbiddenError extends DeviceError {
  override name = 'ForbiddenError';
}

/** 404: no such thing, or no such route on this firmware. */
export class NotFoundError extends DeviceError {
  override name = 'NotFoundError';
  /** The request named one meeting or directory entry, which no longer exists. */
  gone = false;
}

/** 405. */
export class NotAllowedError extends DeviceError {
  override name = 'NotAllowedError';
}

/** 415: a field is wrong or missing. */
export class InvalidPayloadError extends DeviceError {
  override name = 'InvalidPayloadError';
}

/** 500. */
export class ServerError extends DeviceError {
  override name = 'ServerError';
}

/** 501. */
export class NotImplementedError extends DeviceError {
  override name = 'NotImplementedError';
}

/** 507. */
export class InsufficientStorageError extends DeviceError {
  override name = 'InsufficientStorageError';
}

/** A Roomdeck gateway between client and device answered with a problem of its own. */
export class GatewayError extends VideoOsError {
  override name = 'GatewayError';
  constructor(
    message: string,
    readonly status: number,
    readonly code: string,
    /** The gateway says that the request never left for the device. */
    readonly notSent = false,
  ) {
    super(message);
  }
}

const byStatus: Record<number, typeof DeviceError> = {
  200: OperationFailedError,
  400: BadRequestError,
  401: ForbiddenError,
  403: ForbiddenError,
  404: NotFoundError,
  405: NotAllowedError,
  415: InvalidPayloadError,
  500: ServerError,
  501: NotImplementedError,
  507: InsufficientStorageError,
};

export function deviceError(route: string, status: number, reason?: string): DeviceError {
  const Named = byStatus[status] ?? DeviceError;
  const error = new Named(`The device refused ${route} (${status})`, status, reason);
  if (error instanceof NotFoundError) error.gone = /\{(meeting|entry)Id\}/.test(route);
  return error;
}

/** Whether the error says that the meeting or directory entry no longer exists. */
export function isGone(error: unknown): boolean {
  return error instanceof NotFoundError && error.gone;
}

/** Whether the error says that this device has no such route. */
export function isUnsupported(error: unknown): boolean {
  return error instanceof DeviceError && [404, 405, 501].includes(error.status) && !isGone(error);
}
