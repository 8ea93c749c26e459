import type { LoggedCall } from '../../videoos/shapes/conference.ts';
import type { Attempt } from '../call/callMachine.ts';
import { t } from '../text/text.svelte.ts';

export function toRedial({ name, address = '' }: LoggedCall): Attempt {
  return {
    name: name?.trim() || address || t.call.unknownCaller,
    to: { kind: 'addresses', addresses: [address], dialType: 'AUTO' },
  };
}
