import { closest, distance } from 'fastest-levenshtein';
import { printable } from '../../room/printable.ts';

export interface UnknownKey {
  key: string;
  message: string;
  /** The key that was probably meant. It is then not reported as missing too. */
  meant?: string;
}

/** Words that people use for the same key. */
const SYNONYMS = [
  ['device', 'pjlink', 'url', 'address', 'host', 'hostname', 'ip', 'broker'],
  ['user', 'username'],
  ['do', 'steps', 'actions'],
  ['when', 'on', 'event'],
  ['run', 'control', 'then'],
  ['send', 'payload', 'body', 'data', 'message'],
];

const NO_PASSWORDS =
  'A password does not belong in this file. Name a variable that holds it with "passwordEnv", ' +
  'or a file with "passwordFile".';

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

function suggest(key: string, known: string[]): string | undefined {
  const typed = plain(key);
  const synonym = SYNONYMS.find((words) => words.includes(typed))?.find((one) =>
    known.includes(one),
  );
  if (synonym || known.length === 0) return synonym;
  const nearest = closest(typed, known.map(plain));
  const near = distance(typed, nearest) <= (nearest.length > 3 ? 2 : 1);
  return near ? known.find((each) => plain(each) === nearest) : undefined;
}

/** Explains each key of `entry` that is not one of `known`. */
export function unknownKeys(entry: Record<string, unknown>, known: string[]): UnknownKey[] {
  const strangers = Object.keys(entry).filter((key) => !known.includes(key));
  return strangers.map((key) => {
    const meant = suggest(key, known);
    if (meant) return { key, meant, message: `Unknown key "${key}". Did you mean "${meant}"?` };
    if (/^(pass|pwd|secret)/i.test(key) || distance(plain(key), 'password') <= 2) {
      return { key, meant: 'passwordEnv', message: NO_PASSWORDS };
    }
    // A key without a value, or with symbols, may be a piece of a password.
    const named = entry[key] && /^[a-z][\w-]*$/i.test(key) ? ` "${key}"` : '';
    const choices = known.filter((each) => each !== '$schema').join(', ');
    return { key, message: `Unknown key${named}. Remove it, or use one of: ${choices}.` };
  });
}

/** Explains a reference to a display, control or scene that the room does not have. */
export function unknownName(
  noun: string,
  name: string,
  known: string[],
  cure = `Add it under "${noun}s:".`,
): string {
  const quoted = (text: string): string => `"${printable(text)}"`;
  const meant = suggest(name, known);
  const others = known.length > 0 ? ` The room has: ${known.map(quoted).join(', ')}.` : '';
  const advice = meant ? `Did you mean ${quoted(meant)}?` : cure + others;
  return `Unknown ${noun} ${quoted(name)}. ${advice}`;
}
