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

function decodeAs(encoding: TextEncoding, bytes: Uint8Array): DecodedText | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, and loses € and curly quotes.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return { encoding, text: text.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n') };
  } catch {
    return undefined;
  }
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

/**
 * The first line that Windows-1252 cannot be right for. A run of accented letters comes from
 * another alphabet's code page, and a pair like `Ã¼` from UTF-8 in a file of mixed encodings.
 */
export function misreadLine({ text, encoding }: DecodedText): number | undefined {
  if (encoding !== 'windows-1252') return undefined;
  const place = text.search(/[\u0080-\u009f]|[À-ÿ]{4}|[ÂÃ][¡-¿]|ï»¿|\p{L}[³¹£¥¼¾]\p{L}/u);
  return place < 0 ? undefined : text.slice(0, place).split('\n').length;
}
