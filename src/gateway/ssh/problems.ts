import type { SshStatus } from '../../room/ssh.ts';
import {
  AsleepError,
  CommandRefusedError,
  NotConfirmedError,
  SshBusyError,
  TimeoutError,
  VideoOsError,
} from '../../videoos/node/index.ts';
import { Problem } from '../problem.ts';
import { SSH_ADVICE } from './advice.ts';

export function sshOff(): Problem {
  const detail = 'This needs the SSH link, which is off. Turn it on with --ssh, or "ssh: true".';
  return new Problem('sshOff', detail, { notSent: true });
}

export function sshDown(status: Exclude<SshStatus, 'online'>): Problem {
  const cause = status === 'connecting' ? 'It is still connecting.' : SSH_ADVICE[status];
  return new Problem('sshDown', `The SSH link is down. ${cause}`, { notSent: true });
}

/** Why a command failed, in the gateway's own words: the device's could hold anything. */
export function commandProblem(error: unknown): unknown {
  if (error instanceof AsleepError) {
    return new Problem('asleep', 'The device is asleep. Wake it first.');
  }
  if (error instanceof SshBusyError) {
    return new Problem('tooFast', `${error.message}.`, { notSent: true });
  }
  if (error instanceof NotConfirmedError) return new Problem('deviceRefused', `${error.message}.`);
  if (error instanceof CommandRefusedError) {
    return new Problem('deviceRefused', 'The device refused the command over SSH.');
  }
  if (error instanceof TimeoutError) {
    return new Problem('deviceSilent', 'The device did not answer over SSH in time.');
  }
  if (error instanceof VideoOsError) {
    return new Problem('sshDown', 'The SSH link broke before the device confirmed the command.');
  }
  return error;
}
