import type { AddressKind } from './contact.ts';

export type Field =
  | AddressKind
  | 'name'
  | 'firstName'
  | 'middleName'
  | 'lastName'
  | 'company'
  | 'favourite'
  /** Google's groups, of which "starred" marks a favourite. */
  | 'labels'
  /** Google's "Work" or "Home Fax", in the column before each number. */
  | 'phoneLabel';

export interface Column {
  /** As the file spells it. */
  title: string;
  field: Field | undefined;
}

/** Our own titles, Outlook's and Google's, in lower case without spaces, signs or accents. */
const TITLES: Record<Field, RegExp> = {
  name: /^(display|full|contact)?name$/,
  firstName: /^(first|given)name$|^vorname$|^prenom$/,
  middleName: /^(middle|additional)name$|^weiterevornamen$/,
  lastName: /^(last|family|sur)name$|^nachname$/,
  company: /^company$|^organi[sz]ation1?(name)?$|^firma$/,
  sip: /^sip(address|uri)?\d*$|^imaddress$/,
  h323: /^h323(address|name|alias|extension)?\d*$/,
  phone:
    /^(business|work|home|mobile|cell|primary|other|car|companymain)?(tele)?phone(number)?\d*(value)?$|^mobile(number)?$|^(mobil|haupt)?telefon(geschaftlich|privat)?\d*$/,
  email: /^email\d*(address|adresse|value)?\d*$/,
  favourite: /^favou?rites?$|^starred$/,
  labels: /^labels$|^groupmembership$/,
  phoneLabel: /^phone\d+(label|type)$/,
};

const FIELDS = Object.keys(TITLES) as Field[];

export function columnOf(title: string): Column {
  const plain = title
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
  return { title, field: FIELDS.find((field) => TITLES[field].test(plain)) };
}

const has = (columns: Column[], fields: (Field | undefined)[]): boolean =>
  columns.some(({ field }) => fields.includes(field));

export function isHeader(columns: Column[]): boolean {
  return (
    has(columns, ['name', 'firstName', 'lastName', 'company']) &&
    has(columns, ['sip', 'h323', 'phone', 'email'])
  );
}

/** A second column for something that a contact has only one of. */
export function repeatedColumn(columns: Column[]): Column | undefined {
  const single: Field[] = ['name', 'firstName', 'lastName', 'favourite'];
  return single.flatMap((one) => columns.filter(({ field }) => field === one).slice(1))[0];
}
