// Reads vCard 2.1, 3.0 and 4.0 as a table, with a row per card and a column per property.
import { isIpv4Address } from '../addresses.ts';
import { tidyCell } from '../cell.ts';
import type { Field } from '../fields.ts';
import { ContactsFileError, MAX_CELL_LENGTH, MAX_COLUMNS, MAX_ROWS } from '../rejections.ts';
import type { Table } from '../table.ts';
import { contentLines, decodeValue, type ContentLine } from './vcardLines.ts';

interface Card {
  line: number;
  lines: ContentLine[];
  /** Whether it has both its BEGIN and its END. */
  whole: boolean;
}

/** Fallbacks are tried in this order. Any other property is ignored. */
const FIELD_OF_COLUMN = new Map<string, Field>([
  ['FN', 'name'],
  ['N', 'fallbackName'],
  ['ORG', 'fallbackName'],
  ['NICKNAME', 'fallbackName'],
  ['SIP', 'sip'],
  ['H323', 'h323'],
  ['TEL', 'phone'],
  ['EMAIL', 'email'],
  ['CATEGORIES', 'labels'],
]);
const ABOUT_THE_CARD = /^(VERSION|PRODID|REV|UID|X-ABLABEL)$/;
const ATTACHMENT = /^(PHOTO|LOGO|SOUND|KEY)$/;

function cardsOf(lines: ContentLine[]): Card[] {
  const cards: Card[] = [];
  const open: Card[] = [];
  for (const [at, content] of lines.entries()) {
    const edge = /^\s*VCARD\s*$/i.test(content.raw) ? content.name : undefined;
    if (edge === 'BEGIN') {
      const card: Card = { line: content.line, lines: [], whole: false };
      // In version 2.1, an AGENT holds a whole card, which is not a contact of this file.
      if (lines[at - 1]?.name !== 'AGENT' || lines[at - 1]?.raw) {
        open.length = 0;
        cards.push(card);
      }
      open.push(card);
    } else if (edge === 'END') {
      const card = open.pop();
      if (card) card.whole = true;
      else cards.push({ line: content.line, lines: [], whole: false });
    } else open.at(-1)?.lines.push(content);
  }
  return cards;
}

/** The parts between the semicolons, without their backslash escapes. */
function partsOf(value: string): string[] {
  const parts = `${value};`.match(/(?:\\.|[^\\;])*;/gs) ?? [];
  return parts.map((part) => unescapeText(part.slice(0, -1)).trim());
}

const unescapeText = (text: string): string =>
  text.replace(/\\([\\,;:n])/gi, (_, letter: string) => (/n/i.test(letter) ? '\n' : letter));

function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

/** The column that a property goes into, and its text there. */
function cellOf({ name, parameters }: ContentLine, value: string, label = ''): [string, string] {
  if (name === 'N') {
    const [last, first, middle] = partsOf(value);
    return [name, [first, middle?.replaceAll(',', ' '), last].filter(Boolean).join(' ')];
  }
  if (name === 'ORG') return [name, partsOf(value).find(Boolean) ?? ''];
  const text = unescapeText(value).trim();
  if (/^(TEL|IMPP|URL|X-.*)$/.test(name)) {
    // A card has no property for a video address, so people also type one as a phone number.
    const isH323 = name === 'X-H323' || (name === 'TEL' && isIpv4Address(text));
    const isSip =
      /^X-(SIP|MS-IMADDRESS)$/.test(name) ||
      (name === 'TEL' && text.includes('@')) ||
      (name === 'IMPP' && /TYPE="?SIP\b/.test(parameters));
    if (isH323 || /^h323:/i.test(text)) return ['H323', text.replace(/^h323:/i, '')];
    if (isSip || /^sips?:/i.test(text)) return ['SIP', text.replace(/^sip:/i, '')];
  }
  if (name !== 'TEL') return [name, text];
  const isFax = /FAX/i.test(parameters + label) && !parameters.includes('VOICE');
  return [isFax ? 'FAX' : name, decodeUri(text)];
}

export function readVcards(bytes: Uint8Array): Table {
  const cards = cardsOf(contentLines(bytes));
  if (cards.length > MAX_ROWS) throw new ContactsFileError({ code: 'tooManyRows' });

  const titles = [...FIELD_OF_COLUMN.keys()];
  let encoding: Table['encoding'] = 'utf-8';

  function cellsOf({ lines }: Card): string[] {
    const cells: string[] = [];
    const isVersion2 = lines.some(({ name, raw }) => name === 'VERSION' && raw.startsWith('2'));
    const labels = new Map(
      lines.filter(({ name }) => name === 'X-ABLABEL').map(({ group, raw }) => [group, raw]),
    );
    for (const content of lines) {
      if (ABOUT_THE_CARD.test(content.name)) continue;
      // Enough for the longest cell in any encoding. A longer value is then reported as too long.
      const raw = ATTACHMENT.test(content.name) ? '' : content.raw.slice(0, MAX_CELL_LENGTH * 12);
      const isWords = FIELD_OF_COLUMN.get(content.name)?.toLowerCase().endsWith('name') ?? false;
      const value = decodeValue({ ...content, raw }, isVersion2 && isWords);
      if (isWords && value.encoding !== 'utf-8') encoding = value.encoding;
      const [title, text] = cellOf(content, value.text, labels.get(content.group));

      if (!titles.includes(title) && titles.length < MAX_COLUMNS) titles.push(title);
      const at = titles.indexOf(title);
      const cell = ATTACHMENT.test(title) ? '…' : tidyCell(text);
      // A second name is the same name in another language or script.
      if (at < 0 || !cell || (isWords && cells[at])) continue;
      cells[at] = cells[at] ? `${cells[at]}\n${cell}` : cell;
    }
    return Array.from(cells, (cell = '') => cell);
  }

  const rows = cards
    .filter(({ whole }) => whole)
    .map((card) => ({ line: card.line, cells: cellsOf(card) }));
  return {
    format: 'vcard',
    encoding,
    titles,
    headerLine: 1,
    fields: titles.map((title) => FIELD_OF_COLUMN.get(title) ?? 'ignore'),
    rows,
    problems: cards.filter(({ whole }) => !whole).map(({ line }) => ({ line, code: 'brokenCard' })),
  };
}
