import type { Catalogue } from '../text/catalogue.ts';

export type Cause = keyof Catalogue['call']['causes'];

/** Devices probably report Q.850 codes. */
const CODES: [Cause, number[]][] = [
  ['unknownNumber', [1, 3, 22, 28]],
  ['busy', [17]],
  ['noAnswer', [18, 19, 20]],
  ['declined', [21]],
  ['network', [2, 27, 34, 38, 41, 42, 47, 102]],
];

export function causeOfCode(code: number | null | undefined): Cause {
  return CODES.find(([, codes]) => codes.includes(code ?? 0))?.[0] ?? 'other';
}
