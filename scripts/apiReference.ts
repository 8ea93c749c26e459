// Writes docs/api.md from the declarations in src/videoos/areas.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { parameterNames, type Operation } from '../src/videoos/operation.ts';
import { areas, operations } from '../src/videoos/operations.ts';

export const referenceFile = fileURLToPath(new URL('../docs/api.md', import.meta.url));

function commentOn(area: string, name: string): string {
  const folder = new URL('../src/videoos/areas/', import.meta.url);
  const source = readdirSync(folder)
    .filter((file) => file.startsWith(area))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('');
  const comment = new RegExp(`^/\\*\\* (.+) \\*/\\r?\\nexport const ${name} =`, 'm').exec(source);
  if (!comment?.[1]) throw new Error(`${area}.${name} needs a doc comment of one line.`);
  return comment[1];
}

function argumentsOf(op: Operation): string[] {
  if (op.upload) return [...parameterNames(op), 'file'];
  if (op.body) return [...parameterNames(op), 'body'];
  if (op.query) return [...parameterNames(op), op.query.type === 'optional' ? 'query?' : 'query'];
  return parameterNames(op);
}

function row(area: string, name: string, op: Operation): string {
  const call = `\`${area}.${name}(${argumentsOf(op).join(', ')})\``;
  const cells = [op.method, `\`${op.path}\``, call, op.documented ? 'yes' : 'no'];
  return `| ${[...cells, commentOn(area, name)].join(' | ')} |`;
}

function table(area: string, declared: Record<string, Operation>): string {
  // A module's own order of exports differs between Node and bundlers.
  const sorted = Object.entries(declared).sort(([, a], [, b]) =>
    `${a.path} ${a.method}` < `${b.path} ${b.method}` ? -1 : 1,
  );
  return [
    `## ${area}\n`,
    '| Method | Path | Client call | Documented | What it does |',
    '| --- | --- | --- | --- | --- |',
    ...sorted.map(([name, op]) => row(area, name, op)),
  ].join('\n');
}

export async function apiReference(): Promise<string> {
  const documented = operations.filter((op) => op.documented).length;
  const page = [
    '# API reference',
    '<!-- Generated from src/videoos/areas by `npm run docs:api`. Edit the declarations instead. -->',
    `The client has ${operations.length} operations. Poly's REST API guide for VideoOS 3.8 documents ${documented};
the other ${operations.length - documented} are known from real devices and other clients, and a device may lack them.
Every call takes options such as \`{ signal }\` last, and its types give the fields of body, query and
reply. [The library](library.md) shows how to connect.`,
    ...Object.entries(areas).map(([area, declared]) => table(area, declared)),
  ].join('\n\n');
  return format(page, { ...(await resolveConfig(referenceFile)), filepath: referenceFile });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(referenceFile, await apiReference());
}
