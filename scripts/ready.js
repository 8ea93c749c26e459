// Lets `npm start` and `npm test` be the only command in a fresh clone. It is plain JavaScript
// because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(path: string) => number} The newest change in a file or folder; 0 if it is missing. */
function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats.mtimeMs, ...inside.map((name) => changedAt(join(path, name))));
}

/** @type {(command: string) => void} */
function run(command) {
  const { status } = spawnSync(command, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Roomdeck needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts');
}

const sources = ['src', 'public', 'index.html', 'vite.config.ts', 'package-lock.json'];
const builtAt = Math.min(...['dist/panel', 'dist/cli', 'dist/types'].map(changedAt));
if (process.argv.includes('--build') && sources.some((path) => changedAt(path) > builtAt)) {
  run('npm run build --ignore-scripts');
}
