// The device replaces an entry whole, so the form carries every field, shown or not.
import { toContact } from '../../../room/contacts.ts';
import type { AddressType, Entry, EntryDraft } from '../../../videoos/shapes/entry.ts';

export interface AddressForm {
  /** Any text, so that a type from a later firmware blocks the save instead of being lost. */
  type: string;
  number: string;
  extension: string;
  rate?: string;
}

export interface DeviceForm {
  name: string;
  addressList: AddressForm[];
}

export const TEXT_FIELDS = [
  'firstName',
  'lastName',
  'email',
  'workPhone',
  'mobilePhone',
  'homePhone',
] as const;

export interface EntryForm extends Record<(typeof TEXT_FIELDS)[number], string> {
  displayName: string;
  favorite: boolean;
  devices: DeviceForm[];
}

/** A call can choose among an entry's devices, so each new address is a device of its own. */
export const newDevice = (): DeviceForm => ({
  name: '',
  addressList: [{ type: 'SIP', number: '', extension: '' }],
});

export function toForm(entry?: Entry): EntryForm {
  return {
    displayName: entry ? toContact(entry).name : '',
    firstName: entry?.firstName ?? '',
    lastName: entry?.lastName ?? '',
    email: entry?.email ?? '',
    workPhone: entry?.workPhone ?? '',
    mobilePhone: entry?.mobilePhone ?? '',
    homePhone: entry?.homePhone ?? '',
    favorite: entry?.favorite ?? false,
    devices: entry
      ? (entry.devices ?? []).map(({ name = '', addressList = [] }) => ({
          name,
          addressList: addressList.map(({ type = '', number = '', extension = '', rate }) => ({
            type,
            number,
            extension,
            rate,
          })),
        }))
      : [newDevice()],
  };
}

const joined = ({ firstName = '', lastName = '' }): string => `${firstName} ${lastName}`.trim();

/** What to write for a form. `entry` is what it was filled from. */
export function formToDraft(form: EntryForm, type: EntryDraft['type'], entry?: Entry): EntryDraft {
  const devices = form.devices.map(({ name, addressList }) => ({
    name,
    addressList: addressList
      .filter(({ number, extension }) => number.trim() || extension.trim())
      .map(({ type, number, extension, rate }) => ({
        // The client checks the type before anything is sent.
        type: type as AddressType,
        number: number.trim(),
        extension: extension.trim(),
        rate,
      })),
  }));
  return {
    ...Object.fromEntries(TEXT_FIELDS.map((field) => [field, form[field].trim()])),
    type,
    displayName: form.displayName.trim(),
    // A full name that equalled the first and last name is updated with them.
    fullName: entry && entry.fullName !== joined(entry) ? entry.fullName : joined(form),
    imageLocation: entry?.imageLocation,
    favorite: form.favorite,
    devices: devices.filter(({ name, addressList }) => name || addressList.length > 0),
  };
}
