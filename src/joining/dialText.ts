import { findJoinAddress } from './findAddress.ts';
import { linksIn } from './links.ts';
import type { JoinService } from './services.ts';
import { parseDialString, type DialString } from './dialString.ts';

export interface DialText extends DialString {
  /** It came from a link or an invitation. `address` is empty if that has none for video systems. */
  invitation: boolean;
}

const MAX_ADDRESS_LENGTH = 500;
// An H.323 name may have a few spaces.
const MAX_NAME_WORDS = 4;

/** What the text on the Dial screen stands for: a number or an address, or else a meeting. */
export function readDialText(typed: string, services: JoinService[]): DialText {
  if (typed.length <= MAX_ADDRESS_LENGTH) {
    const plain = { ...parseDialString(typed), invitation: false };
    const [link = /^\w+:\/\/.*\//.test(plain.address)] = linksIn(plain.address);
    const words = plain.address.split(/\s+/).length;
    const isUri = /^(sips?|h323):\S/i.test(plain.address);
    if (isUri ? words <= 2 : !link && words === 1 && !/<\w+:/.test(plain.address)) return plain;
    if (!link && words <= MAX_NAME_WORDS && !findJoinAddress(typed, services)) return plain;
  }
  return { address: findJoinAddress(typed, services) ?? '', tones: '', invitation: true };
}
