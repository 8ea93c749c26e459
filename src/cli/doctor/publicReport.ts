// Nothing of the device's is copied into the report. Each string is ours, or has a form that
// leaves no room for a name, an address or a token.
import { operations } from '../../videoos/operations.ts';
import { fieldPath } from './differences.ts';
import type { Findings } from './examine.ts';
import { fieldNames, typeOf } from './schemaNode.ts';

const MODEL = /^(Poly ?)?(Studio ?[A-Z]\d{2}|G\d{2,4})$/i;
const VERSION = /^\d{1,2}\.\d{1,2}(\.\d{1,2})?(?!\d)/;
const WORD = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;
const MAX_DEPTH = 6;
const MAX_ITEM_SHAPES = 3;

const declared = new Set(operations.flatMap(({ reply }) => fieldNames(reply)));
const apiWords = new Set(
  [...declared, ...operations.map(({ path }) => path)]
    .flatMap((text) => text.match(WORD) ?? [])
    .map((word) => word.toLowerCase()),
);

/** A key can be a person's name, so only words that the API is known to use survive in one. */
function mask(key: string): string {
  if (key === '[]' || declared.has(key)) return key;
  if (!/^[a-z][a-zA-Z]{0,40}$/.test(key)) return '*';
  const masked = key.replace(WORD, (word) => (apiWords.has(word.toLowerCase()) ? word : '*'));
  return masked.replace(/\*+/g, '*');
}

/** The value with each leaf replaced by its type, and each list by its distinct items. */
function shapeOf(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth === MAX_DEPTH) return typeOf(value);
  if (Array.isArray(value)) {
    const shapes = value.map((item) => shapeOf(item, depth + 1));
    const distinct = new Map(shapes.map((shape) => [JSON.stringify(shape), shape]));
    return [...distinct.values()].slice(0, MAX_ITEM_SHAPES);
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [mask(key), shapeOf(field, depth + 1)]),
  );
}

const nameOf = (failure: unknown): string | null =>
  failure instanceof Error ? failure.name : null;

/** The findings as they can be posted in public. The fingerprint identifies, so it is left out. */
export function publicReport(findings: Findings): object {
  const { ready, failure, model = '', firmware = '', latency, features, reads, ssh } = findings;
  return {
    ready,
    failure: nameOf(failure),
    model: MODEL.exec(model)?.[0] ?? null,
    firmware: VERSION.exec(firmware)?.[0] ?? null,
    latency: latency ?? null,
    features,
    ssh: ssh && { works: !ssh.failure, failure: nameOf(ssh.failure), features: ssh.features },
    reads: reads.map(({ op, outcome, status, error, ms, differences, body }) => ({
      route: `${op.method} ${op.path}`,
      outcome,
      status,
      error,
      ms,
      shape: ms === undefined ? undefined : shapeOf(body),
      differences: differences.map(({ path, ...types }) => ({
        field: fieldPath(path.map(mask)),
        ...types,
      })),
    })),
  };
}
