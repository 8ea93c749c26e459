// Splits a cell into its addresses, and checks each of them.
import { isEmptyValue, SEPARATOR } from './cell.ts';
import type { AddressKind } from './contact.ts';
import type { CellCode } from './rejections.ts';

// 4.93E+11, 4930123.0, 4,930,123, and the -654 that +1-555-100 comes to as a formula.
const MANGLED =
  /^[+-]?\d+([.,]\d+)?E[+-]\d+$|^\d\.\d+E\d+$|^[1-9]\d*[.,]00?$|^\d{1,3}(,\d{3})+(\.0+)?$|^-\d+$/i;

const DAY = '(0?[1-9]|[12]\\d|3[01])';
const MONTH_NAME =
  '(jan|ene|f[eé][bv]|m[aä]r|mrz|a[bpv]r|ma[iy]|ju[iln]|a[ugo][goû]|sep|o[ck]t|nov|d[eéi][cz])\\p{L}{0,6}\\.?';
// What a spreadsheet makes of "1-23" or "12/3".
const DATE = new RegExp(
  `^(${DAY}/${DAY}/\\d\\d|${DAY}[./-]${DAY}[./-](19|20)\\d\\d|(19|20)\\d\\d[./-]${DAY}[./-]${DAY}` +
    `|(${DAY}[. -]+)?${MONTH_NAME}[ -]\\d{1,4}|${DAY}[. -]+${MONTH_NAME})([ T]\\d\\d?:.*)?$`,
  'iu',
);

const DIGITS = '[\\d\\s()./*#+\\p{Pd}]';
const EXTENSION_WORD = '(?:ext(?:ension|n)?|x|dw|durchwahl|app|poste|int|anexo|[pw])';
const PHONE = new RegExp(
  `^(?=\\D*\\d)${DIGITS}+(?:(?:[,;]|${EXTENSION_WORD}[:=]?)${DIGITS}*)*$`,
  'iu',
);
// 1-800-EXAMPLE
const SPELLED_PHONE = /^\+?[\d\s().-]{3,}[A-Z][A-Z\d-]{3,}$/;
const CONJUNCTION = /\s(?:or|and|oder|und|bzw\.?|ou|et|o|y|&)\s|[|\\]/i;

/** A subscriber's number has at least this many digits, and an area code has fewer. */
const FULL_NUMBER_DIGITS = 7;
/** By E.164, after the international prefix. */
const MAX_NUMBER_DIGITS = 15;

export function isIpAddress(text: string): boolean {
  return /^\d{1,3}(\.\d{1,3}){3}(:\d+|##.+)?$|^\[?[\da-f]*:[\da-f]*:[\da-f:.]*\]?(##.+)?$/i.test(
    text,
  );
}

/** Stricter than `isIpAddress`, which a phone number such as 02.555.01.10 also passes. */
export function isIpv4Address(text: string): boolean {
  return /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/.test(text);
}

export function isPhoneNumber(text: string): boolean {
  return splitAddresses('phone', text).some((each) => PHONE.test(each) && !DATE.test(each));
}

/** The number without the pauses, tones or extension that follow it. */
const numberPart = (text: string): string => text.split(/[,;#\p{L}]/u)[0] ?? '';
const digitCount = (text: string): number => text.replace(/\D/g, '').length;

function isFullNumber(text: string): boolean {
  const national = numberPart(text.trim()).replace(/^\(?(\+|00)(\d{1,3}\b|\d\d)|\(0\)/g, '');
  return digitCount(national) >= FULL_NUMBER_DIGITS;
}

/** Splits at each captured `separator` where `isBoundary` holds for the text so far and the text after. */
function splitWhere(
  text: string,
  separator: RegExp,
  isBoundary: (before: string, after: string) => boolean,
): string[] {
  const [first = '', ...rest] = text.split(separator);
  const parts: string[] = [];
  let current = first;
  for (let at = 0; at < rest.length; at += 2) {
    const after = rest[at + 1] ?? '';
    if (isBoundary(current, after)) {
      parts.push(current);
      current = after;
    } else current += rest[at] + after;
  }
  return [...parts, current].map((part) => part.trim());
}

/** Two extensions such as "101" and "102". An area code starts with 0 or is shorter. */
function areExtensions(before: string, after: string): boolean {
  const pair = [before.trim(), after.trim()];
  return pair.every((each) => /^[1-9]\d+$/.test(each) && each.length === pair[0]?.length);
}

const LABEL_BEFORE = /^\p{L}[\p{L}. -]*: ?(?=[\d+(])/u;

/** Drops a label, as in "Mobile: 555 0100" and "555 0100 (home)". */
function withoutLabel(text: string): string {
  if (PHONE.test(text) || SPELLED_PHONE.test(text)) return text;
  const number = text.replace(LABEL_BEFORE, '').replace(/ ?\(\p{L}[\p{L}. -]*\)$/u, '');
  const bare = number.replace(/^\p{L}+\.? | \p{L}+\.?$/gu, '');
  return isFullNumber(bare) ? bare : number;
}

const startsNumber = (text: string): boolean => isFullNumber(withoutLabel(text.trim()));

/** After a comma or semicolon that is a pause, tones follow: "555 0100,,1234#". */
function isListSeparator(before: string, after: string): boolean {
  if (after.includes('#') || (/[,;]/.test(before) && !/^[ +]/.test(after))) return false;
  return startsNumber(after) || areExtensions(before, after);
}

/** A slash otherwise ends an area code, "030 / 555 01 00", or replaces the last digits. */
function splitAtSlashes(text: string): string[] {
  const parts = splitWhere(
    text,
    /(\/)/,
    (before, after) => startsNumber(before) || areExtensions(before, after),
  );
  const areExtensionList = parts.every((part) => areExtensions(parts[0] ?? '', part));
  return areExtensionList || parts.every(startsNumber) ? parts : [text];
}

function isSpaceBetweenNumbers(before: string, after: string): boolean {
  const endsNumber = before === numberPart(before) && isFullNumber(before);
  return endsNumber && (after.startsWith('+') || isFullNumber(after));
}

function splitNumbers(text: string): string[] {
  if (MANGLED.test(text) || DATE.test(text)) return [text];
  return text
    .replace(/;phone-context=[^;]*|[,;/]$/gi, '')
    .split(CONJUNCTION)
    .flatMap((part) => splitWhere(part, /([,;])/, isListSeparator))
    .flatMap(splitAtSlashes)
    .flatMap((part) => splitWhere(part, /( \p{Pd} )/u, (...pair) => pair.every(startsNumber)))
    .filter((part) => !/^\D*fax\D*\d[^\p{L}]*$|^[^\p{L}]*\(?fax\)?$/iu.test(part))
    .flatMap((part) => splitWhere(withoutLabel(part), /( )/, isSpaceBetweenNumbers));
}

function splitUris(text: string): string[] {
  // Mail programs copy addresses as "Lee, Ann" <ann@example.com>.
  if (/<[^<>]+@[^<>]+>/.test(text)) return text.match(/[^\s<>,;"'][^\s<>,;"]*@[^\s<>,;"']+/g) ?? [];
  // A semicolon also starts a URI's parameter, as in ";transport=tls".
  const parts = text
    .split(CONJUNCTION)
    .flatMap((part) => part.split(/[\s,]+|;(?![\w-]+=|lr\b)/i))
    .flatMap((part) => (/@.*\/.*@|^[\d.]+\/\d+\./.test(part) ? part.split('/') : [part]))
    .filter((part) => !isEmptyValue(part));
  const isAddress = (part: string): boolean =>
    /@|^[\w-]+(\.[\w-]+)+(##.+)?$|^\+?\d{3,}$/.test(part) || isIpAddress(part);
  // An H.323 name may hold spaces and commas.
  if (parts.every(isAddress)) return parts;
  return text.includes('@') ? [text] : text.split(/ ?; ?(?![\w-]+=)/);
}

/** Entra ID and PowerShell export a list as `["a","b"]` or `{a, b}`. */
function withoutListBrackets(cell: string): string {
  const items = cell.match(/^\[(".*")\]$|^\{(.*)\}$/);
  return items ? (items[1] ?? items[2] ?? '').replace(/" ?, ?"/g, '\n').replaceAll('"', '') : cell;
}

export const isInternational = (text: string): boolean => /^\(?(\+|00)/.test(text);

/** Puts a country or area code before a number that lacks it. */
export function withPrefix(prefix: string, number: string): string {
  if (isEmptyValue(prefix) || isInternational(number)) return number;
  if (!/^\(?0/.test(number)) return `${prefix} ${number}`;
  if (!isInternational(prefix)) return number;
  // The leading zero is not dialled after a country code, except in Italy.
  return `${prefix} ${/^(\+|00)39$/.test(prefix) ? number : number.replace('0', '')}`;
}

/** The addresses in a cell. Placeholders such as "n/a" are left out. */
export function splitAddresses(kind: AddressKind, cell: string): string[] {
  const isNumbers = (text: string): boolean =>
    kind === 'phone' || (!/\p{L}|@|\d\.\d+\.\d+\.\d|:.*:/u.test(text) && kind !== 'email');
  return (
    withoutListBrackets(cell)
      .split('\n')
      .flatMap((line) => line.split(SEPARATOR))
      // Phones wrap a copied number in invisible direction marks.
      .map((part) =>
        part
          .normalize('NFKC')
          .replace(/\p{Cf}|^'(?=\d)|\b(mailto|smtp|tel):/giu, '')
          .trim(),
      )
      // Outlook gives colleagues an Exchange path in place of an email address.
      .filter((part) => !isEmptyValue(part) && !/^\/o=/i.test(part))
      .flatMap((part) => (isNumbers(part) ? splitNumbers(part) : splitUris(part)))
      .filter((part) => !isEmptyValue(part))
  );
}

/** Whether text that was not split may still be two numbers, as "555 0100 / 01" may. */
function isUnclearNumber(text: string): boolean {
  const number = numberPart(text);
  return (
    digitCount(number.replace(/^(00|011)|\(0\)/g, '')) > MAX_NUMBER_DIGITS ||
    /\d.*\+/.test(number) ||
    (number.includes('/') && isFullNumber(number.slice(0, number.lastIndexOf('/')))) ||
    /^[^,;]*[,;] [\d ]+$/.test(text)
  );
}

/** What is wrong with one address from `splitAddresses`. */
export function addressProblem(kind: AddressKind, value: string): CellCode | undefined {
  if (MANGLED.test(value)) return 'mangledNumber';
  if (DATE.test(value) && kind !== 'email') return 'date';
  if (kind === 'email') return /^[^\s@,;]+@[^\s@,;]+$/.test(value) ? undefined : 'badEmail';
  if (kind === 'phone') {
    if (isIpv4Address(value)) return 'badPhone';
    if (!PHONE.test(value) && !SPELLED_PHONE.test(value)) return 'badPhone';
    return isUnclearNumber(value) ? 'unclearNumbers' : undefined;
  }
  // An H.323 name may hold spaces, and so may a number that is dialled over SIP.
  const mayHaveSpaces = kind === 'h323' ? !value.includes('@') : !/\p{L}/u.test(value);
  return /@.*@/.test(value) || (/\s/.test(value) && !mayHaveSpaces) ? 'badAddress' : undefined;
}
