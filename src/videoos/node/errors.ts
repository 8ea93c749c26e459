import { UnreachableError, VideoOsError } from '../errors.ts';

/** The login failed for a cause that may pass, and is tried again later. */
export class LoginError extends VideoOsError {
  override name = 'LoginError';
}

/** The device rejected the user or password. It is not tried again, to spare the account. */
export class PasswordRejectedError extends LoginError {
  override name = 'PasswordRejectedError';
}

/**
 * The device refused the login without blaming the password. The pause before the next try doubles
 * each time. After two refusals with `SessionRequestInvalid`, it is 2 minutes or more.
 */
export class LoginRefusedError extends LoginError {
  override name = 'LoginRefusedError';
  constructor(
    message: string,
    /** How many login requests were refused on the way to this error. */
    readonly tries = 1,
    /** Undefined if the device gave no reason that is known. */
    readonly reason?: 'SessionRequestInvalid',
  ) {
    super(message);
  }
}

/** Too many failed logins have locked the account. The next try comes after 2 minutes. */
export class LockedOutError extends LoginError {
  override name = 'LockedOutError';
}

/** The device has no room for another session. */
export class SessionLimitError extends LoginError {
  override name = 'SessionLimitError';
}

/** The certificate failed its check. Nothing was sent. */
export class CertificateError extends VideoOsError {
  override name = 'CertificateError';
}

/** The certificate is not the pinned one. Nothing was sent. */
export class CertificateChangedError extends CertificateError {
  override name = 'CertificateChangedError';
  constructor(
    address: string,
    readonly pinned: string,
    readonly offered: string,
  ) {
    super(`The certificate of ${address} has changed from ${pinned} to ${offered}`);
  }
}

/** The host name does not resolve. */
export class UnknownHostError extends UnreachableError {
  override name = 'UnknownHostError';
}

/** Nothing listens on the port. */
export class ConnectionRefusedError extends UnreachableError {
  override name = 'ConnectionRefusedError';
}

/** Something listens on the port, but does not speak TLS 1.2 or later. */
export class NotHttpsError extends UnreachableError {
  override name = 'NotHttpsError';
}

/** Something speaks HTTPS on the port, but knows nothing of the device's login. */
export class NotVideoOsError extends UnreachableError {
  override name = 'NotVideoOsError';
}

/** Names what went wrong while a connection was being made. */
export function connectError(address: string, cause: NodeJS.ErrnoException): VideoOsError {
  const code = cause.code ?? '';
  if (['ENOTFOUND', 'EAI_AGAIN'].includes(code)) {
    return new UnknownHostError(`The name in ${address} is unknown`, { cause });
  }
  if (code === 'ECONNREFUSED') {
    return new ConnectionRefusedError(`${address} refused the connection`, { cause });
  }
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return new CertificateError(`The certificate of ${address} is not trusted (${code})`, {
      cause,
    });
  }
  if (/^(ERR_SSL|EPROTO)/.test(code)) {
    return new NotHttpsError(`${address} does not speak HTTPS`, { cause });
  }
  return new UnreachableError(`${address} cannot be reached (${code || cause.name})`, { cause });
}
