import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** Imports of types and on demand count too: a reader has to follow them all the same. */
function importsOf(file: string) {
  const text = readFileSync(join(SOURCE, file), 'utf8');
  const code = file.endsWith('.svelte') ? (text.match(/<script.*<\/script>/s)?.[0] ?? '') : text;
  return ts
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => relative(SOURCE, join(SOURCE, dirname(file), fileName)));
}

function circlesIn(graph: Map<string, string[]>) {
  const circles: string[] = [];
  const done = new Set<string>();
  function visit(file: string, path: string[]) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (done.has(file) || path.includes(file)) return;
    for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test('no file of the source imports itself by way of others', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) =>
    /\.(ts|svelte)$/.test(file),
  );
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  expect(circlesIn(graph)).toEqual([]);

  graph.get(join('gateway', 'actions', 'reset.ts')).push(join('gateway', 'room', 'room.ts'));
  expect(circlesIn(graph).join()).toContain('reset.ts');
});
