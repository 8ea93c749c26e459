import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import type { GenericSchema, RegexAction } from 'valibot';

/** The JSON that a schema accepts. Checks that JSON Schema cannot state are left out. */
export function jsonSchemaOf(schema: GenericSchema): JsonSchema {
  const converted = toJsonSchema(schema, {
    target: 'draft-2020-12',
    typeMode: 'input',
    errorMode: 'ignore',
    overrideSchema: ({ valibotSchema }) =>
      // `ours` checks only that the gateway's own reply is an object or a list.
      valibotSchema.type === 'custom' ? { type: ['object', 'array'] } : undefined,
    overrideAction({ valibotAction, jsonSchema }) {
      if (valibotAction.type !== 'regex') return undefined;
      const { requirement, message } = valibotAction as RegexAction<string, string | undefined>;
      // A JSON Schema pattern has no flags, and would mean something else without them.
      const pattern = requirement.flags ? undefined : jsonSchema.pattern;
      return { ...jsonSchema, pattern, description: message };
    },
  });
  delete converted.$schema;
  return converted;
}
