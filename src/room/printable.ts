/** At most `length` characters of someone's text, with nothing that a terminal would obey. */
export function printable(text: string, length = 60): string {
  const letters = [...text.slice(0, length * 2 + 1)];
  const short = letters.length > length ? `${letters.slice(0, length - 1).join('')}…` : text;
  return short.replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}
