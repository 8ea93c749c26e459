import { oneLine } from './contact.ts';

/** Between several addresses in one cell, as Google writes it. */
export const SEPARATOR = ':::';

// What a spreadsheet would run as a formula, strip of a zero or round, and what looks guarded.
const AT_RISK = /^'*(?:[=+\-@＝＋－＠]|0\d+$|\d{12,}$)/;

/** Makes a spreadsheet keep a value as text. */
export function guard(value: string): string {
  return AT_RISK.test(value) ? `'${value}` : value;
}

/** The value that a cell stands for. Undoes `guard`. */
export function cellValue(cell: string): string {
  // Control characters are marked as lost letters, so that their row is reported.
  const marked = cell.replace(/[^\P{Cc}\s]/gu, '\ufffd');
  // After a space, the parser takes quotes for part of the value.
  const text = oneLine(marked.match(/^ +"(.*)" *$/)?.[1]?.replaceAll('""', '"') ?? marked);
  if (text.startsWith("'") && AT_RISK.test(text)) return text.slice(1);
  // The other common way to keep a leading zero.
  return text.match(/^="([^"]*)"$/)?.[1]?.trim() ?? text;
}
