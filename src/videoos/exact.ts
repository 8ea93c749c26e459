// Building blocks for request schemas, which accept nothing that the device does not.
import * as v from 'valibot';

/* @__NO_SIDE_EFFECTS__ */
export function integer(min: number, max = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

/* @__NO_SIDE_EFFECTS__ */
export function matching(pattern: RegExp, expected: string): v.GenericSchema<string> {
  return v.pipe(v.string(), v.regex(pattern, `Expected ${expected}`));
}

/** A whole number in a path or query, where it may arrive as text. */
/* @__NO_SIDE_EFFECTS__ */
export function numeral(min: number, max?: number): v.GenericSchema<string | number, number> {
  return v.pipe(
    v.union([v.number(), matching(/^\d+$/, 'a whole number')]),
    v.transform(Number),
    integer(min, max),
  );
}

/** Text that the device can show on one line. Half a surrogate pair cannot even be encoded. */
export const line = matching(/^[^\p{Cc}\p{Cs}]{0,1000}$/u, 'at most 1000 characters on one line');
export const filledLine = matching(
  /^(?=.*\S)[^\p{Cc}\p{Cs}]{1,1000}$/u,
  '1 to 1000 characters on one line',
);
