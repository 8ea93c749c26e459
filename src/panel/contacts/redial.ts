import { mayLackItsEnd } from '../../joining/secrets.ts';
import type { LoggedCall } from '../../videoos/shapes/conference.ts';
import type { Attempt } from '../call/callMachine.ts';
import { t } from '../text/text.svelte.ts';

export function toRedial({ name, address = '' }: LoggedCall): Attempt {
  return {
    name: name?.trim() || address || t.call.unknownCaller,
    // The gateway's route reads the log first, so it is used only where that can matter.
    to: mayLackItsEnd(address)
      ? { kind: 'logged', address }
      : { kind: 'addresses', addresses: [address], dialType: 'AUTO' },
  };
}
