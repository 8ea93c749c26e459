import { readContacts } from '../../src/contacts/index.ts';

export const read = (file, options?) => readContacts(Buffer.from(file), options);
export const contactsOf = (file, options?) =>
  read(file, options).rows.map(({ contact }) => contact);
export const contact = (name, more = {}) => ({
  ...{ name, sip: [], h323: [], phone: [], email: [], favourite: false },
  ...more,
});

/** The error with which a file is refused. */
export function refusalOf(file, options?) {
  try {
    read(file, options);
  } catch (error) {
    return error;
  }
  throw new Error('The file was read.');
}
