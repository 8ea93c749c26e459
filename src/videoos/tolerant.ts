// Building blocks for reply schemas. Real devices differ from their guide and from each other, so
// a reply is rejected only when the thing that was asked for is missing.
import * as v from 'valibot';

type Entries = Record<string, v.GenericSchema>;
type Outputs<E extends Entries> = { [Key in keyof E]: v.InferOutput<E[Key]> };
type Flat<T> = { [Key in keyof T]: T[Key] } & {};
export type Tolerant<Output> = v.GenericSchema<unknown, Output>;

export const text: Tolerant<string> = v.string();
export const flag: Tolerant<boolean> = v.boolean();
export const number: Tolerant<number> = v.number();

/** Ids are text, also when a device sends them as numbers. */
export const id: Tolerant<string> = v.pipe(v.union([v.string(), v.number()]), v.transform(String));

/** Text with the values seen so far as hints. Any other value passes too. */
/* @__NO_SIDE_EFFECTS__ */
export function known<Seen extends string>(): Tolerant<Seen | (string & {})> {
  return text;
}

/** An object whose `optional` fields read as undefined when they are missing, null or mistyped. */
/* @__NO_SIDE_EFFECTS__ */
export function fields<Needed extends Entries, Optional extends Entries>(
  required: Needed,
  optional: Optional,
): Tolerant<Flat<Outputs<Needed> & Partial<Outputs<Optional>>>> {
  const entries: Entries = { ...required };
  for (const [name, schema] of Object.entries(optional)) {
    entries[name] = v.fallback(v.optional(schema), undefined);
  }
  // The loop above builds what the return type says, which TypeScript cannot follow.
  return v.object(entries) as unknown as Tolerant<never>;
}

/** A list that drops its bad items. A lone item counts as a list, as the guide prints some so. */
/* @__NO_SIDE_EFFECTS__ */
export function list<Item>(item: Tolerant<Item>): Tolerant<Item[]> {
  return v.union([
    v.pipe(
      v.array(v.fallback(v.optional(item), undefined)),
      v.transform((items) => items.filter((each) => each !== undefined)),
    ),
    v.pipe(
      item,
      v.transform((only) => [only]),
    ),
  ]);
}

export const link = fields({ href: text }, { rel: text });

/** `{ result }`, the device's answer to a yes-or-no question. */
export const result = fields({ result: flag }, {});
