export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` for every line ending. */
  text: string;
  /** `windows-1252` is a guess: nothing in a file marks its code page. */
  encoding: TextEncoding;
}

const SNIFFED_BYTES = 1024;

/** By its mark, else by the zero byte that UTF-16 puts beside every Latin letter. */
function utf16Order(bytes: Uint8Array): TextEncoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const zeros = (side: number): number =>
    start.filter((byte, place) => byte === 0 && place % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text, or nothing if the charset is unknown or the bytes are not valid in it. */
export function decodeStrictly(charset: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(charset, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: TextEncoding, bytes: Uint8Array): DecodedText | undefined {
  const text = decodeStrictly(encoding, bytes);
  if (text === undefined) return undefined;
  return { encoding, text: text.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n') };
}

/**
 * Reads a text file as people save it: UTF-8, UTF-16 or Windows-1252. Gives nothing for what is
 * none of these, such as a workbook or a file that was cut off in the middle of a UTF-16 letter.
 */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const utf16 = utf16Order(bytes);
  const decoded = utf16
    ? decodeAs(utf16, bytes)
    : (decodeAs('utf-8', bytes) ?? decodeAs('windows-1252', bytes));
  // Old DOS tools end a file with Ctrl-Z.
  if (decoded?.text.endsWith('\x1a')) decoded.text = decoded.text.slice(0, -1);
  return decoded?.text.includes('\0') ? undefined : decoded;
}

// How UTF-8 looks when it is read as Windows-1252: "ü" as "Ã¼", the byte-order mark as "ï»¿".
const SURELY_UTF8 = /[ÂÃ][¡-¿]|ï»¿/;
const UTF8_LETTER = /[Â-ô][^\p{ASCII}À-ÿ]{1,3}/gu;
// Unused bytes, the runs that other alphabets make, and what Polish letters and the accents of
// "CSV (MS-DOS)" and "CSV (Macintosh)" turn into: "Sch„fer", "Ren‚", "JŸrgen", "RenŽ".
const OTHER_CODE_PAGE =
  /[\u0080-\u009f]|[^\p{ASCII}\s]{4}|\p{L}[³¹£¥¼¾„”†‡ˆ‰‹¤]\p{L}|\p{L}‚|\p{L}Ÿ\p{Ll}|\p{Ll}[ŠŽ]/u;

/** The first line that shows the guess of Windows-1252 to be wrong. */
export function misreadLine({ text, encoding }: DecodedText): number | undefined {
  if (encoding !== 'windows-1252') return undefined;
  const mixed = SURELY_UTF8.test(text);
  // In a file that is partly UTF-8, the line to mend is the one that is not.
  const rest = mixed ? text.replace(UTF8_LETTER, '') : text;
  const place = rest.search(mixed ? /\P{ASCII}/u : OTHER_CODE_PAGE);
  if (place < 0 && !mixed) return undefined;
  return rest.slice(0, Math.max(place, 0)).split('\n').length;
}
