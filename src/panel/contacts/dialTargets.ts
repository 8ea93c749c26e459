import type { DialType } from '../../videoos/areas/conferences.ts';
import type { Entry } from '../../videoos/shapes/entry.ts';
import { parseDialString, type DialString } from '../../joining/dialString.ts';
import type { Catalogue } from '../text/catalogue.ts';

/** One way to reach a contact. */
export interface DialTarget extends DialString {
  kind: keyof Catalogue['contacts']['kinds'];
  /** The name of the contact's device that it belongs to. */
  device?: string;
  dialType: DialType;
}

const KINDS: Partial<Record<string, [DialTarget['kind'], DialType]>> = {
  SIP: ['sip', 'SIP'],
  IP_ADDRESS: ['h323', 'H323'],
  IP_EXTENSION: ['h323', 'H323'],
  H323_NAME: ['h323', 'H323'],
  MOBILE: ['mobile', 'AUTO'],
  EMAIL: ['email', 'AUTO'],
};

export function dialTargetsOf({
  devices = [],
  workPhone,
  mobilePhone,
  homePhone,
}: Entry): DialTarget[] {
  const listed = devices.flatMap(({ name, addressList = [] }) =>
    addressList.map(({ type = '', number = '', extension }): DialTarget => {
      const [kind, dialType] = KINDS[type] ?? ['phone', 'AUTO'];
      const { address: host, tones } = parseDialString(number);
      const address =
        kind === 'h323' && extension ? [host, extension].filter(Boolean).join('##') : host;
      return { kind, device: devices.length > 1 ? name : undefined, address, tones, dialType };
    }),
  );
  const phones = (
    [
      ['phone', workPhone],
      ['mobile', mobilePhone],
      ['phone', homePhone],
    ] as const
  ).map(([kind, number = '']): DialTarget => ({
    kind,
    ...parseDialString(number),
    dialType: 'AUTO',
  }));
  return [...listed, ...phones].filter(
    ({ address, tones, dialType }, at, all) =>
      address &&
      all.findIndex(
        (one) => one.address === address && one.tones === tones && one.dialType === dialType,
      ) === at,
  );
}
