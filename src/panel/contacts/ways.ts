import type { DialType } from '../../videoos/areas/conferences.ts';
import type { Entry } from '../../videoos/shapes/entry.ts';
import { toDialable } from '../dial/address.ts';
import type { Catalogue } from '../text/catalogue.ts';

/** One way to reach a contact. */
export interface Way {
  kind: keyof Catalogue['contacts']['kinds'];
  /** The name of the contact's device that it belongs to. */
  device?: string;
  address: string;
  dialType: DialType;
}

const KINDS: Partial<Record<string, [Way['kind'], DialType]>> = {
  SIP: ['sip', 'SIP'],
  IP_ADDRESS: ['h323', 'H323'],
  IP_EXTENSION: ['h323', 'H323'],
  H323_NAME: ['h323', 'H323'],
  MOBILE: ['mobile', 'AUTO'],
  EMAIL: ['email', 'AUTO'],
};

export function waysOf({ devices = [], workPhone, mobilePhone, homePhone }: Entry): Way[] {
  const listed = devices.flatMap(({ name, addressList = [] }) =>
    addressList.map(({ type = '', number = '', extension }): Way => {
      const [kind, dialType] = KINDS[type] ?? ['phone', 'AUTO'];
      const host = toDialable(number);
      const address =
        kind === 'h323' && extension ? [host, extension].filter(Boolean).join('##') : host;
      return { kind, device: devices.length > 1 ? name : undefined, address, dialType };
    }),
  );
  const phones = (
    [
      ['phone', workPhone],
      ['mobile', mobilePhone],
      ['phone', homePhone],
    ] as const
  ).map(([kind, number = '']): Way => ({ kind, address: toDialable(number), dialType: 'AUTO' }));
  return [...listed, ...phones].filter(
    ({ address, dialType }, at, all) =>
      address &&
      all.findIndex((way) => way.address === address && way.dialType === dialType) === at,
  );
}
