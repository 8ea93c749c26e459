import type { SshFailure } from '../../room/ssh.ts';
import {
  ConnectionRefusedError,
  HostKeyChangedError,
  NotCommandLineError,
  PasswordRejectedError,
  SshDownError,
  SshLoginError,
} from '../../videoos/node/index.ts';

export function sshFailureOf(error: unknown): SshFailure {
  if (error instanceof PasswordRejectedError) return 'passwordRejected';
  if (error instanceof SshDownError) return 'waitingForRest';
  if (error instanceof ConnectionRefusedError) return 'refused';
  if (error instanceof NotCommandLineError) return 'notCommandLine';
  if (error instanceof HostKeyChangedError) return 'hostKeyChanged';
  if (error instanceof SshLoginError) return 'loginUnanswered';
  return 'unreachable';
}

const TURN_ON = 'turn on "Legacy API over SSH" at the device';

/** The cause and the cure of each failure. They name no address, so any key may see them. */
export const SSH_ADVICE: Record<SshFailure, string> = {
  waitingForRest: 'SSH waits for the login over REST, so mend that first.',
  refused: `The device refused the SSH connection, so ${TURN_ON} and check the port.`,
  unreachable: 'The device does not answer over SSH, so check that no firewall blocks the port.',
  notCommandLine: `The SSH port does not offer the device's API, so ${TURN_ON} and check the port.`,
  hostKeyChanged:
    'The SSH host key has changed, so run "roomdeck trust" if the device was reset or replaced.',
  passwordRejected:
    'The device rejected the password over SSH, so check the password and that the SSH port is not locked, and start again.',
  loginUnanswered:
    'The device broke off the SSH login, so check that it has a free session. The next try is in 2 minutes.',
};

/** For a log or a terminal, with the details that the error holds. */
export function sshAdviceFor(error: unknown): string {
  return `${SSH_ADVICE[sshFailureOf(error)]} (${(error as Error).message})`;
}
