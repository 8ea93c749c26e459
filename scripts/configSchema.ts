// Writes docs/roomdeck.schema.json from the schema that reads the configuration file.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import { format, resolveConfig } from 'prettier';
import { configSchema } from '../src/cli/config/schema.ts';

export const SCHEMA_FILE = fileURLToPath(new URL('../docs/roomdeck.schema.json', import.meta.url));

/** The loader's rules that span several keys, by the title of their object. */
const acrossKeys: Record<string, JsonSchema> = {
  room: {
    oneOf: [{ required: ['passwordEnv'] }, { required: ['passwordFile'] }],
    dependencies: {
      caFile: { properties: { tls: { const: 'ca' } }, required: ['tls'] },
      fingerprint: { properties: { tls: { const: 'pinned' } } },
    },
  },
  step: { minProperties: 1, maxProperties: 1 },
};

export async function renderSchema(): Promise<string> {
  const schema = toJsonSchema(configSchema, {
    ignoreActions: ['check'],
    overrideAction: ({ valibotAction, jsonSchema }) =>
      valibotAction.type === 'title'
        ? { ...jsonSchema, ...acrossKeys[jsonSchema.title ?? ''] }
        : undefined,
  });
  const style = await resolveConfig(SCHEMA_FILE);
  return format(JSON.stringify(schema), { ...style, filepath: SCHEMA_FILE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await writeFile(SCHEMA_FILE, await renderSchema());
}
