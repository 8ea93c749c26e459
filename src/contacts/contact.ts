import type { AddressType, Entry, EntryDraft } from '../videoos/shapes/entry.ts';

export const ADDRESS_KINDS = ['sip', 'h323', 'phone', 'email'] as const;
export type AddressKind = (typeof ADDRESS_KINDS)[number];

/** One row of a contacts file. It has at least one address. */
export interface ContactRecord extends Record<AddressKind, string[]> {
  name: string;
  favourite: boolean;
}

export interface ContactRow {
  line: number;
  contact: ContactRecord;
}

/** Text on one line, without the invisible characters that come along when it is pasted. */
export function singleLine(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Z}]+/gu, (run) => (/^ +$/.test(run) ? run : ' '))
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .normalize('NFC');
}

export function nameKey(name: string): string {
  return singleLine(name).replace(/ +/g, ' ').toLowerCase();
}

/** The same for every spelling of an address. */
function addressKey(kind: AddressKind, address: string): string {
  const decoration = kind === 'phone' ? /[\s()./-]/g : /^(sip|h323):/;
  return `${kind} ${address.toLowerCase().replace(decoration, '')}`;
}

export function addressKeys(contact: ContactRecord): string[] {
  return ADDRESS_KINDS.flatMap((kind) => contact[kind].map((each) => addressKey(kind, each)));
}

/** Two contacts are the same when their names and all their addresses are. */
export function contactKey(contact: ContactRecord): string {
  return [nameKey(contact.name), ...addressKeys(contact).sort()].join('\n');
}

/** Drops empty and repeated addresses. */
export function distinct(kind: AddressKind, addresses: string[]): string[] {
  const first = new Map<string, string>();
  for (const address of addresses) {
    const key = addressKey(kind, address);
    if (address && !first.has(key)) first.set(key, address);
  }
  return [...first.values()];
}

type Address = NonNullable<EntryDraft['devices']>[number]['addressList'][number];

function h323Address(text: string): Address {
  const [, number = text, extension] = text.match(/^(.+)##(.+)$/) ?? [];
  const isIp = /^\d{1,3}(\.\d{1,3}){3}$|^\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?$/i.test(number);
  if (isIp || extension) return { type: 'IP_ADDRESS', number, extension };
  return { type: /^\d+$/.test(number) ? 'IP_EXTENSION' : 'H323_NAME', number };
}

export function toDraft({ name, sip, h323, phone, email, favourite }: ContactRecord): EntryDraft {
  // A call can choose among an entry's devices, but not among one device's addresses.
  const device = (label: string, address: Address): { name: string; addressList: Address[] } => ({
    name: label,
    addressList: [address],
  });
  return {
    type: 'SINGLE',
    displayName: name,
    email: email[0],
    favorite: favourite,
    devices: [
      ...sip.map((number) => device('SIP', { type: 'SIP', number })),
      ...h323.map((text) => device('H.323', h323Address(text))),
      ...phone.map((number) => device('Phone', { type: 'TELEPHONE', number })),
      ...email.slice(1).map((number) => device('Email', { type: 'EMAIL', number })),
    ],
  };
}

const KIND_OF_TYPE = new Map<string | undefined, AddressKind>(
  Object.entries({
    SIP: 'sip',
    IP_ADDRESS: 'h323',
    IP_EXTENSION: 'h323',
    H323_NAME: 'h323',
    POTS: 'phone',
    ISDN: 'phone',
    TELEPHONE: 'phone',
    MOBILE: 'phone',
    EMAIL: 'email',
  } satisfies Record<AddressType, AddressKind>),
);

export function nameOf({ displayName, fullName, firstName = '', lastName = '' }: Entry): string {
  return singleLine(displayName || fullName || `${firstName} ${lastName}`);
}

export function fromEntry(entry: Entry): ContactRecord {
  const listed = (entry.devices ?? []).flatMap(({ addressList = [] }) => addressList);
  const of = (kind: AddressKind): string[] =>
    listed
      // A type that a later firmware adds is kept too, in the column that takes any address.
      .filter(({ type }) => (KIND_OF_TYPE.get(type) ?? 'sip') === kind)
      .map(({ number, extension }) => [number, extension].filter(Boolean).join('##'));
  const tidy = (kind: AddressKind, all: (string | undefined)[]): string[] =>
    distinct(
      kind,
      all.map((each = '') => singleLine(each.replace(/\p{Cf}/gu, ''))),
    );
  return {
    name: nameOf(entry),
    sip: tidy('sip', of('sip')),
    h323: tidy('h323', of('h323')),
    phone: tidy('phone', [...of('phone'), entry.workPhone, entry.mobilePhone, entry.homePhone]),
    email: tidy('email', [entry.email, ...of('email')]),
    favourite: entry.favorite ?? false,
  };
}
