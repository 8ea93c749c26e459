import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The other folders of `src/` that each folder may import. */
const layers = {
  videoos: [],
  joining: [],
  room: ['joining', 'videoos'],
  contacts: ['videoos'],
  panel: ['contacts', 'joining', 'room', 'videoos'],
  gateway: ['joining', 'room', 'videoos'],
  simulator: [],
  cli: ['contacts', 'gateway', 'joining', 'room', 'simulator', 'videoos'],
};

const nodeOnly = {
  regex: '^node:|^undici$|(^|/)node/',
  message: 'This folder also runs in the browser.',
};

const operations = {
  regex: '/videoos/(areas/|(index|client|operations|search)\\.ts$)|/room/api/',
  allowTypeImports: true,
  message: "A component sends events. Put the request in its feature's requests.ts.",
};

/** In the panel, imports run one way: from the shell to the features, and from both to these. */
const panelBase = ['ui', 'text', 'link'];
const toShell = { regex: '^(\\.\\./)+shell/', message: 'Only App.svelte imports the shell.' };
const toFeature = {
  regex: `^\\.\\./(?!\\.\\./|(${panelBase.join('|')})/)\\w+/`,
  message: `The folders ${panelBase.join(', ')} import no feature.`,
};

function importRule(layer, ...more) {
  const closed = Object.keys(layers).filter((to) => to !== layer && !layers[layer].includes(to));
  const across = {
    regex: `^(\\.\\./)+(${closed.join('|')})/`,
    message: `src/${layer} may import: ${layers[layer].join(', ') || 'nothing of ours'}.`,
  };
  return { 'no-restricted-imports': ['error', { patterns: [across, ...more] }] };
}

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/**', 'scripts/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `fromPromise<void>` is how XState spells an actor without output.
      '@typescript-eslint/no-invalid-void-type': 'off',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
    },
  },
  Object.keys(layers).map((layer) => ({ files: [`src/${layer}/**`], rules: importRule(layer) })),
  ['videoos', 'joining', 'room', 'contacts', 'panel'].map((layer) => ({
    files: [`src/${layer}/**`],
    ignores: ['src/videoos/node/**'],
    rules: importRule(layer, nodeOnly),
  })),
  { files: ['src/panel/*/**'], rules: importRule('panel', nodeOnly, toShell) },
  {
    files: panelBase.map((folder) => `src/panel/${folder}/*`),
    rules: importRule('panel', nodeOnly, toFeature),
  },
  {
    files: ['src/**/*.svelte', 'src/**/*.svelte.ts'],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [operations] }] },
  },
);
