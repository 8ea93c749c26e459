// Writes docs/roomdeck.schema.json from the schema that reads the configuration file.
import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import { format, resolveConfig } from 'prettier';
import { configSchema, roomSchema } from '../src/cli/config/schema.ts';

export const SCHEMA_FILE = fileURLToPath(new URL('../docs/roomdeck.schema.json', import.meta.url));

/** The rules of readRoom.ts that span several keys. */
const acrossKeys: JsonSchema = {
  oneOf: [{ required: ['passwordEnv'] }, { required: ['passwordFile'] }],
  dependencies: {
    caFile: { properties: { tls: { const: 'ca' } }, required: ['tls'] },
    fingerprint: { properties: { tls: { const: 'pinned' } } },
  },
};

export async function renderSchema(): Promise<string> {
  const schema = toJsonSchema(configSchema, {
    overrideSchema: ({ valibotSchema, jsonSchema }) =>
      valibotSchema === roomSchema ? { ...jsonSchema, ...acrossKeys } : undefined,
  });
  const style = await resolveConfig(SCHEMA_FILE);
  return format(JSON.stringify(schema), { ...style, filepath: SCHEMA_FILE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await writeFile(SCHEMA_FILE, await renderSchema());
}
