import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { apiReference, referenceFile } from '../../scripts/apiReference.ts';

const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);
const sources = {
  'roomdeck/videoos': fromRoot('src/videoos/node/index.ts'),
  'roomdeck/simulator': fromRoot('src/simulator/index.ts'),
};

test('docs/api.md matches the declarations', async () => {
  const advice = 'Run `npm run docs:api`';
  expect(await readFile(referenceFile, 'utf8'), advice).toBe(await apiReference());
});

test('the ten lines that open docs/library.md run, print what they say, and end', async () => {
  const [, example] = /```js\n(.+?)\n```/s.exec(
    await readFile(fromRoot('docs/library.md'), 'utf8'),
  );
  expect(example.split('\n')).toHaveLength(10);
  const folder = await mkdtemp(join(tmpdir(), 'roomdeck-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'example.mjs');
  await writeFile(
    file,
    example.replace(/roomdeck\/\w+/g, (name) => sources[name]),
  );

  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', file], {
    cwd: fromRoot('.'),
    env: { PATH: process.env.PATH },
  });
  const promised = [...example.matchAll(/console\.log.+ \/\/ (.+)/g)].map(([, text]) => text);
  expect(stdout.trim().split('\n')).toEqual(promised);
});
