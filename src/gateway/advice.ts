import {
  CertificateChangedError,
  CertificateError,
  ConnectionRefusedError,
  LockedOutError,
  LoginRefusedError,
  NotHttpsError,
  NotVideoOsError,
  PasswordRejectedError,
  SessionLimitError,
  TimeoutError,
  UnknownHostError,
  UnreachableError,
} from '../videoos/node/index.ts';

/** Shells, service files and pasting often add these by accident. It names no character. */
function hintAbout(password: string): string {
  return /^[\s"'‘’“”]|[\s"'‘’“”]$/.test(password)
    ? ' The password starts or ends with a space or a quote, so check that this belongs to it.'
    : '';
}

/** One sentence for AV staff: why `device` cannot be used, and what to do about it. */
export function adviceFor(error: unknown, device: string, password = ''): string {
  if (error instanceof PasswordRejectedError) {
    return `${device} rejected the password, so correct ROOMDECK_DEVICE_PASSWORD (or the room's password in the configuration) and start again.${hintAbout(password)}`;
  }
  if (error instanceof LoginRefusedError) {
    return `${device} answers, but will not log the gateway in. ${error.message}. Check the user name and password, and that the device allows API access. The next try comes after a pause.`;
  }
  if (error instanceof LockedOutError) {
    return `${device} has locked the account after too many failed logins, so find whatever uses a wrong password and wait for the lock to end.`;
  }
  if (error instanceof SessionLimitError) {
    return `${device} has no free session, so log other programs out of it or wait for their sessions to expire.`;
  }
  if (error instanceof CertificateChangedError) {
    return `The certificate of ${device} has changed to ${error.offered}, so run "roomdeck trust" if the device was reset or replaced.`;
  }
  if (error instanceof CertificateError) {
    return `The certificate of ${device} is not trusted, so give the room its authority's certificate or set "tls: pinned" to trust its fingerprint.`;
  }
  if (error instanceof UnknownHostError) {
    return `The host name in ${device} is unknown, so check its spelling or use the device's IP address.`;
  }
  if (error instanceof ConnectionRefusedError) {
    return `${device} refused the connection, so check the port and that the device is on with web access allowed.`;
  }
  if (error instanceof NotHttpsError) {
    return `${device} does not speak HTTPS, so check the port (usually 443).`;
  }
  if (error instanceof NotVideoOsError) {
    return `${device} answers but has no VideoOS login, so check the address, or wait if the device is starting.`;
  }
  if (error instanceof UnreachableError || error instanceof TimeoutError) {
    return `${device} does not answer, so check that the device is on and reachable from this machine.`;
  }
  const cause = error instanceof Error ? error.message : String(error);
  return `${device} gave no usable answer (${cause}), so check that it is a VideoOS device.`;
}
