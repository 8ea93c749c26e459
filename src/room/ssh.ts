// What a room gains from its SSH link.
import type { FramingMode, SelfViewMode } from '../videoos/sshValues.ts';

/** Why the SSH link is down. */
export type SshFailure =
  | 'waitingForRest'
  | 'refused'
  | 'unreachable'
  | 'notCommandLine'
  | 'hostKeyChanged'
  | 'passwordRejected'
  | 'loginUnanswered';

export type SshStatus = 'connecting' | 'online' | SshFailure;

/** A setting is null while it is unknown: the link is down, or the device does not give it. */
export interface SshState {
  status: SshStatus;
  framing: FramingMode | null;
  selfView: SelfViewMode | null;
  doNotDisturb: boolean | null;
  /** Present while `doNotDisturb` is unknown and was last on: the room may still reject calls. */
  wasDoNotDisturb?: true;
  /** The index of the input that is shared, or null for none. */
  sharedSource: number | null;
}
