import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { icons } from './scripts/icons.ts';

/** Chromium compiles a file that starts with this hint while it downloads, off the main thread. */
const compileHints: Plugin = {
  name: 'compile-hints',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && ['index', 'Workspace'].includes(file.name)) {
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
        }
      }
    },
  },
};

const panel: UserConfig = {
  // Relative addresses let a reverse proxy serve the panel under any prefix.
  base: './',
  plugins: [svelte(), icons(), compileHints],
  build: {
    outDir: 'dist/panel',
    // Wall tablets are old.
    target: ['chrome98', 'safari15.4'],
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    modulePreload: { polyfill: false },
  },
};

const node: UserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist',
    emptyOutDir: false,
    target: 'node20',
    rolldownOptions: {
      input: {
        'cli/main': 'src/cli/main.ts',
        'videoos/index': 'src/videoos/index.ts',
        'videoos/node/index': 'src/videoos/node/index.ts',
        'simulator/index': 'src/simulator/index.ts',
      },
      output: { chunkFileNames: 'chunks/[name].js' },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : panel));
