import { closest, distance } from 'fastest-levenshtein';

export interface UnknownKey {
  key: string;
  message: string;
  /** The key that it stands for, which is then not reported as missing too. */
  meant?: string;
}

const SYNONYMS = new Map([
  ['host', 'device'],
  ['hostname', 'device'],
  ['address', 'device'],
  ['ip', 'device'],
  ['url', 'device'],
  ['username', 'user'],
]);

const NO_PASSWORDS =
  'A password does not belong in this file. Name a variable that holds it with "passwordEnv", ' +
  'or a file with "passwordFile".';

const plain = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

function suggest(key: string, known: string[]): string | undefined {
  const typed = SYNONYMS.get(plain(key)) ?? plain(key);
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
