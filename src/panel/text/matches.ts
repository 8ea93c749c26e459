/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN: Partial<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  '’': "'",
};

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter);
}

/** Whether a text holds every word of a search, whatever their case and accents. */
export function matchesSearch(text: string, search: string): boolean {
  const folded = fold(text);
  return fold(search)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

/** Whether a word of the text starts with the search, whatever their case and accents. */
export function matchesStart(text: string, search: string): boolean {
  return ` ${fold(text)}`.includes(` ${fold(search)}`);
}
