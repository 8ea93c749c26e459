// Walks a schema by hand, since valibot stops at an object's first unknown key and returns nothing
// of an object with a mistake. One run has to find every mistake.
import * as v from 'valibot';
import type { Place } from './place.ts';
import { unknownKeys } from './unknownKeys.ts';

/** A value whose wrong or misspelt parts are undefined. Keys that were left out are absent. */
export type Valid<T> = T extends (infer Item)[]
  ? (Valid<Item> | undefined)[]
  : T extends object
    ? { [Key in keyof T]?: Valid<T[Key]> }
    : T;

/** The members of valibot's schemas that the walk uses. */
interface Node extends v.GenericSchema {
  wrapped?: Node;
  item?: Node;
  entries?: Record<string, Node>;
  options?: unknown[];
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Every scalar of the file is text, so the schema decides what else it may stand for. */
function meanings(typed: unknown, { options = [] }: Node): unknown[] {
  if (typeof typed !== 'string') return [];
  if (/^\d+$/.test(typed)) return [Number(typed)];
  const choice = options.find((one) => String(one).toLowerCase() === typed.toLowerCase());
  if (choice) return [choice];
  if (/^(true|yes|on)$/i.test(typed)) return [true];
  return /^(false|no|off)$/i.test(typed) ? [false] : [];
}

function readLeaf(schema: Node, typed: unknown, place: Place): unknown {
  const result = v.safeParse(schema, typed);
  if (result.success) return result.output;
  for (const meant of meanings(typed, schema)) {
    const other = v.safeParse(schema, meant);
    if (other.success) return other.output;
  }
  place.report(
    `"${place.key}" ${typed ? 'is not valid' : 'is empty'}. ${result.issues[0].message}`,
  );
  return undefined;
}

function readMapping(schema: Node, typed: Record<string, unknown>, place: Place): object {
  const entries = schema.entries ?? {};
  const strangers = unknownKeys(typed, Object.keys(entries));
  for (const { key, message } of strangers) place.at(key).report(message);

  const values = Object.entries(entries).flatMap(([key, entry]) => {
    if (key in typed) return [[key, read(entry.wrapped ?? entry, typed[key], place.at(key))]];
    if (strangers.some(({ meant }) => meant === key)) return [[key, undefined]];
    const absent = v.safeParse(entry, undefined);
    if (absent.success) return absent.output === undefined ? [] : [[key, absent.output]];
    const fix = absent.issues[0].message;
    place.report(`This ${v.getTitle(schema) ?? 'entry'} has no "${key}". ${fix}`);
    return [];
  });
  return Object.fromEntries(values);
}

function read(schema: Node, typed: unknown, place: Place): unknown {
  const { entries, item } = schema;
  if (entries && isMapping(typed)) return readMapping(schema, typed, place);
  if (item && Array.isArray(typed) && typed.length > 0) {
    return typed.map((one, at) => read(item, one, place.at(at)));
  }
  // A list whose items are all commented out.
  return readLeaf(schema, item && !typed ? [] : typed, place);
}

/** The parts of `typed` that fit the schema. Each of the others is reported at its line. */
export function readValue<Schema extends v.GenericSchema>(
  schema: Schema,
  typed: unknown,
  place: Place,
): Valid<v.InferOutput<Schema>> | undefined {
  return read(schema, typed, place) as Valid<v.InferOutput<Schema>> | undefined;
}
