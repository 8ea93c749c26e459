import type { GenericSchema } from 'valibot';

/** A valibot schema with the members through which it holds other schemas. */
export interface SchemaNode extends GenericSchema {
  entries?: Record<string, SchemaNode>;
  wrapped?: SchemaNode;
  item?: SchemaNode;
  options?: SchemaNode[];
}

/** The JSON type of a value, in valibot's spelling. */
export function typeOf(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Every field name that a schema declares, at any depth. */
export function fieldNames(schema: SchemaNode | undefined): string[] {
  if (!schema) return [];
  const { entries = {}, wrapped, item, options = [] } = schema;
  const inner = [...Object.values(entries), wrapped, item, ...options];
  return [...Object.keys(entries), ...inner.flatMap(fieldNames)];
}
