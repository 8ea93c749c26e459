// An invitation is a stranger's text. Each pattern here reads a character a bounded number of times.

const HIDDEN = /<!--[^]*?(?:-->|$)|<(style|script)\b[^]*?(?:<\/\1\s*>|$)/gi;
/** Matches no link or address in angle brackets, since a tag's name has no `/`, `.` or `@`. */
const TAG = /<\/?([a-z]\w{0,20}(?::[a-z]{1,20})?)(\s[^<>]*)?\/?>/gi;
const BLOCK = /^(br|p|div|tr|td|th|li|h\d|hr|table|pre)$/i;
const HREF = /\shref\s*=\s*["']?\s*([^\s"']+)/i;
const ENTITY = /&(?:amp;){0,3}(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,8}));/gi;
const GAP = /[\s\p{Cc}]{2,}|[^\S \n]|[^\P{Cc}\n]/gu;
/** An id that is grouped by spaces, in a link or before the @ of an address. */
const GROUPED_ID =
  /(?:\/j\/|conf(?:id)?=)\d{3,4}(?: \d{3,4}){2}(?: \d{1,3})?\b|\b\d{3,4}(?: \d{3,4}){2}(?: \d{1,4})?(?=(?:\.\w{1,40})?@)/g;
const NAMED = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', commat: '@', shy: '', zwnj: '' }),
);

function fromTag(_: string, name: string, attributes = ''): string {
  const href = name.toLowerCase() === 'a' && HREF.exec(attributes)?.[1];
  if (href) return /^mailto:/i.test(href) ? '' : ` <${href}> `;
  return BLOCK.test(name) ? '\n' : '';
}

function fromEntity(_: string, decimal?: string, hex = '', name?: string): string {
  if (!name) return String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16));
  // A letter without its accent is enough to recognise a heading. The rest are mostly spaces.
  return (
    NAMED.get(name.toLowerCase()) ??
    /^(.)(acute|grave|uml|tilde|circ|cedil)$/.exec(name)?.[1] ??
    ' '
  );
}

/**
 * Applied in order, these turn an invitation in text or HTML into plain text, with single spaces
 * and with each link written out.
 */
export const TO_PLAIN_TEXT: ((text: string) => string)[] = [
  (text) => text.replace(HIDDEN, ' '),
  (text) => text.replace(TAG, fromTag),
  (text) => text.replace(ENTITY, fromEntity),
  (text) => text.replace(/[\p{M}\p{Cf}\p{DI}]+/gu, ''),
  // Only full-width and half-width forms: normalising the rest can make a text 18 times as long.
  (text) => text.replace(/[\uff01-\uff9f]+/g, (wide) => wide.normalize('NFKC')),
  (text) => text.replace(GAP, (gap) => (/[\r\n]/.test(gap) ? '\n' : ' ')),
  // Outlook writes this after anything that looks like an email address.
  (text) => text.replace(/ ?<mailto:[^<>\s]*>/gi, ''),
  (text) => text.replace(GROUPED_ID, (grouped) => grouped.replace(/ /g, '')),
];
