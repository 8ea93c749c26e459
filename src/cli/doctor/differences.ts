import * as v from 'valibot';
import { typeOf, type SchemaNode } from './schemaNode.ts';

/** A place where a reply is not as its schema says, though the client may have coped. */
export interface Difference {
  /** Field names from the top, with `[]` for the items of a list. */
  path: string[];
  /** `nothing` for a field that the schema does not know. */
  expected: string;
  found: string;
}

const MAX_DIFFERENCES = 50;

function compare(schema: SchemaNode, value: unknown, path: string[]): Difference[] {
  const found = typeOf(value);
  if (schema.type === 'unknown') return [];
  if (schema.wrapped) return value == null ? [] : compare(schema.wrapped, value, path);
  if (schema.options) {
    const fitting = schema.options.find(({ type }) => type === found);
    const expected = schema.options.map(({ type }) => type).join(' or ');
    return fitting ? compare(fitting, value, path) : [{ path, expected, found }];
  }
  if (schema.type !== found) return [{ path, expected: schema.type, found }];

  const { item, entries } = schema;
  if (item) return (value as unknown[]).flatMap((each) => compare(item, each, [...path, '[]']));
  if (entries) {
    const given = new Map(Object.entries(value as object));
    return [
      ...Object.entries(entries).flatMap(([name, field]) =>
        compare(field, given.get(name), [...path, name]),
      ),
      ...[...given]
        .filter(([name]) => !Object.hasOwn(entries, name))
        .map(([name, extra]) => ({
          path: [...path, name],
          expected: 'nothing',
          found: typeOf(extra),
        })),
    ];
  }
  return v.is(schema, value) ? [] : [{ path, expected: schema.type, found: `other ${found}` }];
}

/** The differences that the tolerant schema would silently accept, each place once. */
export function differences(schema: SchemaNode, body: unknown): Difference[] {
  const distinct = new Map(compare(schema, body, []).map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].slice(0, MAX_DIFFERENCES);
}

/** `connections[].state`, or `(reply)` for the whole. */
export function fieldPath(path: string[]): string {
  return path.join('.').replaceAll('.[]', '[]') || '(reply)';
}
