import * as v from 'valibot';
import { filledLine, line } from '../exact.ts';
import { fields, flag, id, known, link, list, number, text } from '../tolerant.ts';

const addressType = v.picklist([
  'IP_ADDRESS',
  'IP_EXTENSION',
  'H323_NAME',
  'SIP',
  'POTS',
  'ISDN',
  'EMAIL',
  'TELEPHONE',
  'MOBILE',
]);
export type AddressType = v.InferOutput<typeof addressType>;

const summary = {
  serverId: id,
  type: known<'SINGLE' | 'GROUP'>(),
  displayName: text,
  firstName: text,
  lastName: text,
  fullName: text,
  presence: text,
  favorite: flag,
  readOnly: flag,
  addedLocally: flag,
  link,
};

/** An entry as lists give it, without addresses. Favourites also have their `index`. */
export const row = fields({ id }, { ...summary, index: number });
export type EntryRow = v.InferOutput<typeof row>;

export const page = fields({}, { entries: list(row), next: link });
export type EntryPage = v.InferOutput<typeof page>;

const address = fields({}, { type: known<AddressType>(), number: id, extension: id, rate: id });

export const entry = fields(
  { id },
  {
    ...summary,
    email: text,
    homePhone: text,
    workPhone: text,
    mobilePhone: text,
    imageLocation: text,
    serverProtocol: text,
    devices: list(fields({}, { id, name: text, addressList: list(address) })),
  },
);
export type Entry = v.InferOutput<typeof entry>;

const optionalLine = v.optional(line);

export const entryDraft = v.strictObject({
  type: v.picklist(['SINGLE', 'GROUP']),
  displayName: filledLine,
  firstName: optionalLine,
  lastName: optionalLine,
  fullName: optionalLine,
  email: optionalLine,
  homePhone: optionalLine,
  workPhone: optionalLine,
  mobilePhone: optionalLine,
  imageLocation: optionalLine,
  favorite: v.optional(v.boolean()),
  devices: v.optional(
    v.array(
      v.strictObject({
        name: line,
        addressList: v.array(
          v.strictObject({
            type: addressType,
            number: filledLine,
            extension: optionalLine,
            rate: optionalLine,
          }),
        ),
      }),
    ),
  ),
});
export type EntryDraft = v.InferInput<typeof entryDraft>;
