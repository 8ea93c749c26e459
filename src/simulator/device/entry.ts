import * as v from 'valibot';

const text = v.nullish(v.string(), '');

const address = v.strictObject({
  type: v.picklist([
    'IP_ADDRESS',
    'IP_EXTENSION',
    'H323_NAME',
    'SIP',
    'POTS',
    'ISDN',
    'EMAIL',
    'TELEPHONE',
    'MOBILE',
  ]),
  number: v.string(),
  extension: text,
  rate: text,
});

/** What a client may write of a directory entry. */
export const entryFields = v.pipe(
  v.strictObject({
    type: v.optional(v.picklist(['SINGLE', 'GROUP']), 'SINGLE'),
    displayName: text,
    firstName: text,
    lastName: text,
    fullName: text,
    email: text,
    homePhone: text,
    workPhone: text,
    mobilePhone: text,
    imageLocation: text,
    favorite: v.optional(v.boolean()),
    devices: v.optional(
      v.array(v.strictObject({ name: text, addressList: v.optional(v.array(address), []) })),
      [],
    ),
  }),
  v.forward(
    v.check(({ displayName, firstName, lastName, fullName }) =>
      Boolean((displayName + firstName + lastName + fullName).trim()),
    ),
    ['displayName'],
  ),
);

export type EntryFields = v.InferOutput<typeof entryFields>;
export type Address = v.InferOutput<typeof address>;

export interface Entry extends Omit<EntryFields, 'favorite' | 'devices'> {
  id: string;
  serverId: 'local' | 'global';
  devices: { id: string; name: string; addressList: Address[] }[];
  /** The ids in a group. */
  members: string[];
}

export function makeEntry(
  id: string,
  serverId: Entry['serverId'],
  fields: Partial<EntryFields>,
  members: string[] = [],
): Entry {
  const { firstName = '', lastName = '' } = fields;
  const joined = `${firstName} ${lastName}`.trim();
  return {
    id,
    serverId,
    type: fields.type ?? 'SINGLE',
    displayName: fields.displayName || fields.fullName || joined,
    firstName,
    lastName,
    fullName: fields.fullName || joined,
    email: fields.email ?? '',
    homePhone: fields.homePhone ?? '',
    workPhone: fields.workPhone ?? '',
    mobilePhone: fields.mobilePhone ?? '',
    imageLocation: fields.imageLocation ?? '',
    devices: (fields.devices ?? []).map((device, place) => ({ id: `${id}-${place}`, ...device })),
    members,
  };
}
