import { UnreachableError, VideoOsError } from '../../errors.ts';
import { LoginError, PasswordRejectedError } from '../errors.ts';

/** The host key is not the pinned one. The password was not sent. */
export class HostKeyChangedError extends VideoOsError {
  override name = 'HostKeyChangedError';
  constructor(
    address: string,
    readonly pinned: string,
    readonly offered: string,
  ) {
    super(`The SSH host key of ${address} has changed from ${pinned} to ${offered}`);
  }
}

/** The password was rejected over SSH. It is not tried there again, and REST goes on. */
export class SshPasswordRejectedError extends PasswordRejectedError {
  override name = 'SshPasswordRejectedError';
}

/** The device took the password, and gave no verdict. The next try comes after 2 minutes. */
export class SshLoginError extends LoginError {
  override name = 'SshLoginError';
}

/** Something listens on the port, but it is not the device's text API over SSH. */
export class NotCommandLineError extends UnreachableError {
  override name = 'NotCommandLineError';
}

/** The SSH link is not up, and `cause` says why. Nothing was sent. */
export class SshDownError extends VideoOsError {
  override name = 'SshDownError';
}

/** Earlier commands held this one up for too long. Nothing was sent. */
export class SshBusyError extends VideoOsError {
  override name = 'SshBusyError';
}

/** The device sleeps, and the command would wake it. */
export class AsleepError extends VideoOsError {
  override name = 'AsleepError';
}

/** The device answered the command with `error: …`. */
export class CommandRefusedError extends VideoOsError {
  override name = 'CommandRefusedError';
}

/** The command was sent, but reading it back gave another value. */
export class NotConfirmedError extends VideoOsError {
  override name = 'NotConfirmedError';
}
