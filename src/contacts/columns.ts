// Decides once per file what each column means, from its title, the other titles and all its values.
import { isIpAddress, isPhoneNumber } from './addresses.ts';
import { isEmptyName, isEmptyValue, unescapeCell } from './cell.ts';
import type { Column, Field, ReadOptions } from './fields.ts';
import { MAX_CELL_LENGTH, type FileRejection } from './rejections.ts';
import type { Table } from './table.ts';
import { kindOfTitle, NAME_TITLES, plainTitle, type TitleKind } from './titles.ts';

interface ColumnDraft {
  title: string;
  kind: TitleKind | undefined;
  /** One per row. */
  values: string[];
  /** Unset until it is decided. */
  field: Field | undefined;
}

const FIELD_OF_KIND: Partial<Record<TitleKind, Field>> = {
  givenName: 'firstName',
  firstName: 'firstName',
  middleName: 'middleName',
  lastName: 'lastName',
  secondLastName: 'lastName',
  favourite: 'favourite',
  labels: 'labels',
  phoneType: 'phoneType',
  sip: 'sip',
  h323: 'h323',
  phone: 'phone',
  email: 'email',
};
const ADDRESS_FIELDS: (Field | undefined)[] = ['sip', 'h323', 'phone', 'email'];
const NAME_FIELDS: (Field | undefined)[] = ['name', 'firstName', 'lastName', 'fallbackName'];
const MIN_PHONE_DIGITS = 6;
const HINTS_AT_NAME = /room|raum|salle|sala|name|nom|alias/i;

function most<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

const filled = ({ values }: ColumnDraft): string[] =>
  values.filter((value) => !isEmptyValue(value));

function hasField(drafts: ColumnDraft[], ...fields: (Field | undefined)[]): boolean {
  return drafts.some(({ field }) => fields.includes(field));
}

/** The field of a column such as "Address" or "Office", whose title alone does not tell. */
function addressField(draft: ColumnDraft, isOnlyAddress: boolean): Field {
  const values = filled(draft).map(unescapeCell);
  // Beside other addresses, a short "Number" counts rows and a short "Office" is a room.
  const mayBeShort = draft.kind === 'extension' || (draft.kind === 'address' && isOnlyAddress);
  const isPhone = (value: string): boolean =>
    isPhoneNumber(value) && (mayBeShort || value.replace(/\D/g, '').length >= MIN_PHONE_DIGITS);
  if (draft.kind === 'address' && most(values, isIpAddress)) return 'h323';
  const isUri = (value: string): boolean => /\S@\S|^sips?:/i.test(value) || isIpAddress(value);
  // Only SIP takes both numbers and addresses.
  if (draft.kind === 'address' && values.some(isUri)) {
    return most(values, (value) => isUri(value) || isPhone(value)) ? 'sip' : 'ignore';
  }
  return most(values, isPhone) ? 'phone' : 'ignore';
}

/** Whether a column holds telephone codes, and not, for example, a country's ISO code. */
function holdsPrefixes(draft: ColumnDraft): boolean {
  if (draft.kind !== 'countryCode' && draft.kind !== 'areaCode') return false;
  const code = draft.kind === 'countryCode' ? /^(\+|00)\d{1,3}$/ : /^\(?\+?\d{1,6}\)?$/;
  return most(filled(draft), (value) => code.test(unescapeCell(value)));
}

const wordsOf = (text: string): string[] => text.split(/[\s,.-]+/).map(plainTitle);

/** Whether most of the names already include that part, as "Lee, Ann" includes "Ann". */
function includesPart(name: ColumnDraft, part: ColumnDraft): boolean {
  const pairs = name.values.map((value, row) => [value, part.values[row] ?? ''] as const);
  return most(
    pairs.filter((pair) => pair.every(Boolean)),
    ([whole, piece]) => {
      const [words, wanted] = [wordsOf(whole), wordsOf(piece)];
      return words.length > wanted.length && wanted.every((word) => words.includes(word));
    },
  );
}

/** "Name" is the last name beside "Vorname", and "Nombre" is the first name beside "Apellidos". */
function fieldOfPlainName(name: ColumnDraft, drafts: ColumnDraft[]): Field | undefined {
  const first = drafts.find(({ field }) => field === 'firstName');
  const last = drafts.find(({ field }) => field === 'lastName');
  if (first && last) {
    const holdsLogins = most(filled(name), (value) => /^[\w.-]+$/.test(value));
    return holdsLogins ? 'fallbackName' : undefined;
  }
  const part = first ?? last;
  if (!part || part.kind === 'givenName' || includesPart(name, part)) return undefined;
  return first ? 'lastName' : 'firstName';
}

const distinctCount = (draft: ColumnDraft): number => new Set(filled(draft)).size;

/** Picks the column that is the name. The other candidates are a fallback or are ignored. */
function chooseName(drafts: ColumnDraft[]): void {
  const open = (...kinds: TitleKind[]): ColumnDraft[] =>
    kinds.flatMap((wanted) => drafts.filter(({ kind, field }) => kind === wanted && !field));
  for (const name of open('name')) name.field = fieldOfPlainName(name, drafts);

  if (!hasField(drafts, 'name')) {
    const hasParts = hasField(drafts, 'firstName', 'lastName');
    // In a list of people, "Room" says where they sit.
    const candidates = hasParts ? open('displayName', 'name', 'contactName') : open(...NAME_TITLES);
    let best = candidates.find((draft) => filled(draft).length > 0) ?? candidates[0];
    // Where one company has several rows, the name is in a column that tells them apart.
    const place =
      open('place')[0] ??
      drafts.find(({ kind, field, title }) => !kind && !field && HINTS_AT_NAME.test(title));
    if (best?.kind === 'company' && place && distinctCount(best) < filled(best).length) {
      if (distinctCount(place) > distinctCount(best)) best = place;
    }
    if (best) best.field = 'name';
  }

  const name = drafts.find(({ field }) => field === 'name');
  const isRoomList = name?.kind === 'room' || name?.kind === 'roomName' || name?.kind === 'place';
  const hasGaps = !name || name.values.some((value) => !value || isEmptyName(value));
  const fallbacks = open('displayName', 'name', 'contactName', 'commonName', 'company');
  if (hasGaps && !isRoomList) for (const draft of fallbacks) draft.field = 'fallbackName';
}

/**
 * Ignores the second column for something that a contact has only once, such as "sn" beside
 * "Surname". Returns it if it has the same title and other values, since either could be meant.
 */
function dropRepeats(drafts: ColumnDraft[]): ColumnDraft | undefined {
  const single: TitleKind[] = ['displayName', 'name', 'givenName', 'firstName', 'lastName'];
  const fieldOf = ({ kind }: ColumnDraft): unknown => kind && (FIELD_OF_KIND[kind] ?? kind);
  const seen: ColumnDraft[] = [];
  let conflict: ColumnDraft | undefined;
  for (const draft of drafts) {
    if (draft.field || !draft.kind || !single.includes(draft.kind)) continue;
    const earlier = seen.find((each) => fieldOf(each) === fieldOf(draft));
    if (!earlier) {
      if (filled(draft).length > 0) seen.push(draft);
    } else if (plainTitle(earlier.title) === plainTitle(draft.title)) {
      draft.field = 'ignore';
      if (draft.values.some((value, row) => value && value !== earlier.values[row]))
        conflict ??= draft;
    } else if (draft.kind !== 'displayName') draft.field = 'ignore';
  }
  return conflict;
}

/** Applies the user's corrections. Returns a key that names no column. */
function applyChoices(drafts: ColumnDraft[], choices: Record<string, Field>): string | undefined {
  for (const [key, field] of Object.entries(choices)) {
    const atPosition = drafts[Number(key.match(/^#(\d+)$/)?.[1]) - 1];
    const hasTitle = ({ title }: ColumnDraft): boolean =>
      (plainTitle(title) || title) === (plainTitle(key) || key);
    const chosen = atPosition ? [atPosition] : drafts.filter(hasTitle);
    if (chosen.length === 0) return key;
    for (const draft of chosen) draft.field = field;
  }
  return undefined;
}

function missingColumn(drafts: ColumnDraft[]): FileRejection | undefined {
  const hasName = hasField(drafts, ...NAME_FIELDS);
  const hasAddress = hasField(drafts, ...ADDRESS_FIELDS);
  if (hasName) return hasAddress ? undefined : { code: 'noAddressColumn' };
  return { code: hasAddress ? 'noNameColumn' : 'noHeader' };
}

/** What each column is read as, and the reason if the file cannot be read that way. */
export function resolveColumns(
  table: Table,
  choices: ReadOptions['columns'] = {},
): { columns: Column[]; problem: FileRejection | undefined } {
  const drafts = table.titles.map((title, at): ColumnDraft => ({
    title: title || `#${at + 1}`,
    kind: table.fields ? undefined : kindOfTitle(title),
    values: table.rows.map(({ cells }) => (cells[at] ?? '').slice(0, MAX_CELL_LENGTH)),
    field: table.fields?.[at],
  }));
  const unknown = applyChoices(drafts, choices);
  const repeated = dropRepeats(drafts);

  for (const draft of drafts) draft.field ??= draft.kind && FIELD_OF_KIND[draft.kind];
  const isOnlyAddress = !hasField(drafts, ...ADDRESS_FIELDS);
  for (const draft of drafts) {
    if (draft.kind === 'extension' || draft.kind === 'address' || draft.kind === 'line') {
      draft.field ??= addressField(draft, isOnlyAddress);
    }
  }
  for (const draft of drafts.filter(holdsPrefixes)) draft.field ??= 'phonePrefix';
  chooseName(drafts);
  // In a desk phone's list, "Contact" beside the name is what to dial.
  for (const draft of drafts.filter(({ kind }) => kind === 'person')) {
    draft.field ??= addressField({ ...draft, kind: 'address' }, isOnlyAddress);
  }

  const columns = drafts.map(({ title, field = 'ignore', values }, at): Column => {
    const sample = unescapeCell(values.find(Boolean) ?? '').replaceAll('\n', ' ');
    return { title, position: at + 1, field, sample };
  });
  let problem = missingColumn(drafts);
  if (repeated)
    problem = { code: 'repeatedColumn', line: table.headerLine, column: repeated.title };
  if (unknown !== undefined) problem = { code: 'unknownColumn', column: unknown };
  return { columns, problem };
}
