// vCard's content lines. The published parsers read no quoted-printable or charsets, which version
// 2.1 needs, and give no line numbers.
import { decodeStrictly, type TextEncoding } from '../decodeText.ts';

export interface ContentLine {
  /** Where it starts in the file. */
  line: number;
  /** Apple ties a label to a number by a prefix such as "item1". */
  group: string;
  /** In upper case, as are the parameters. */
  name: string;
  parameters: string;
  /** One character per byte, still encoded. A line break marks each place where it was folded. */
  raw: string;
}

export interface DecodedValue {
  text: string;
  encoding: TextEncoding;
}

const CONTENT_LINE = /^\s*(?:([\w-]+)\.)?([\w-]+)((?:;(?:"[^"]*"|[^:;"])*)*):/;
const CHUNK_BYTES = 8192;

const isQuotedPrintable = ({ parameters }: ContentLine): boolean =>
  parameters.includes('QUOTED-PRINTABLE');

/** Lines are unfolded as bytes, since a fold may cut through a letter and charsets may differ. */
export function contentLines(bytes: Uint8Array): ContentLine[] {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES));
  }

  const unfolded: { line: number; text: string; quoted: boolean }[] = [];
  let softBreak = false;
  for (const [index, text] of binary
    .replaceAll('\xef\xbb\xbf', '')
    // Files that were joined may lack the line break between two cards.
    .replace(/(END:VCARD)(BEGIN:VCARD)/gi, '$1\n$2')
    .split(/\r\r\n|\r\n?|\n/)
    .entries()) {
    const last = unfolded.at(-1);
    const isCardEdge = /^\s*(BEGIN|END):VCARD\s*$/i.test(text);
    if (last && !isCardEdge && (softBreak || /^[ \t]/.test(text))) last.text += `\n${text}`;
    else unfolded.push({ line: index + 1, text, quoted: /^[^:]*QUOTED-PRINTABLE/i.test(text) });
    // In quoted-printable, a line that ends in "=" goes on without a leading space.
    softBreak = Boolean(unfolded.at(-1)?.quoted) && text.trimEnd().endsWith('=');
  }

  return unfolded.flatMap(({ line, text }) => {
    const head = text.slice(0, text.indexOf(':') + 1);
    const whole = head.replace(/\n[ \t]/g, '') + text.slice(head.length);
    const [start, group = '', name = '', parameters = ''] =
      whole.slice(0, 2000).match(CONTENT_LINE) ?? [];
    if (!start) return [];
    const raw = whole.slice(start.length);
    return [{ line, group, name: name.toUpperCase(), parameters: parameters.toUpperCase(), raw }];
  });
}

/** The value as text. Version 2.1 folds only at a space, which then stays: pass `keepsFoldSpace`. */
export function decodeValue(content: ContentLine, keepsFoldSpace: boolean): DecodedValue {
  const quoted = isQuotedPrintable(content);
  let binary = quoted ? content.raw.replace(/=[ \t]*(\n|$)/g, '') : content.raw;
  binary = binary.replace(keepsFoldSpace ? /\n/g : /\n[ \t]/g, '');
  if (quoted) {
    binary = binary.replace(/=([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  }
  if (/;(ENCODING=)?(B|BASE64)(;|$)/.test(content.parameters)) {
    try {
      binary = atob(binary);
    } catch {
      return { text: '\ufffd', encoding: 'utf-8' };
    }
  }

  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const charset = content.parameters.match(/;CHARSET="?([^;"]+)/)?.[1];
  // An editor that saves the file as UTF-8 leaves its CHARSET parameters as they were.
  const declaredFirst = charset && (quoted || !/[\x80-\xff]/.test(binary));
  const text =
    (declaredFirst ? decodeStrictly(charset, bytes) : undefined) ??
    decodeStrictly('utf-8', bytes) ??
    (charset && (decodeStrictly(charset, bytes) ?? new TextDecoder().decode(bytes)));
  if (text !== undefined) return { text, encoding: 'utf-8' };
  return { text: decodeStrictly('windows-1252', bytes) ?? '\ufffd', encoding: 'windows-1252' };
}
