import { takesPasscode, ZOOM, type JoinService } from './services.ts';

export interface TypedMeeting {
  id: string;
  passcode: string;
  /** Why it cannot be dialled, as a key of the catalogue. */
  problem?: 'badId' | 'zoomId' | 'badPasscode';
}

/** Without spaces, invisible characters, and the `#` that ends an id or passcode on a phone. */
const tidy = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/[\s\p{C}\p{DI}]/gu, '')
    .replace(/#$/, '');

export function readMeetingId(
  service: JoinService,
  typedId: string,
  typedPasscode: string,
): TypedMeeting {
  const id = tidy(typedId).replace(/^[\d\p{Pd}]+$/u, (digits) => digits.replace(/\D/g, ''));
  const passcode = tidy(typedPasscode);
  if (!/^[\w.-]*$/.test(id)) return { id, passcode, problem: 'badId' };
  if (service.address === ZOOM.address && id && !/^\d{9,11}$/.test(id)) {
    return { id, passcode, problem: 'zoomId' };
  }
  const fits = !takesPasscode(service) || /^\d*$/.test(passcode);
  return fits ? { id, passcode } : { id, passcode, problem: 'badPasscode' };
}
