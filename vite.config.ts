import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type UserConfig } from 'vite';

const panel: UserConfig = {
  // Relative addresses let a reverse proxy serve the panel under any prefix.
  base: './',
  plugins: [svelte()],
  resolve: {
    // How each Lucide icon imports the component that draws it. Ours says why it stands in.
    alias: {
      '../Icon.svelte': fileURLToPath(new URL('src/panel/ui/Icon.svelte', import.meta.url)),
    },
  },
  optimizeDeps: { exclude: ['@lucide/svelte'] },
  build: {
    outDir: 'dist/panel',
    // Wall tablets are old.
    target: ['chrome98', 'safari15.4'],
    // The Content-Security-Policy allows no data: addresses.
    assetsInlineLimit: 0,
    license: { fileName: 'licenses.txt' },
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // Svelte does not say that these are pure, so the first load would carry all of them.
      treeshake: {
        moduleSideEffects: [
          {
            test: /svelte[\\/]src[\\/](reactivity|internal[\\/]client[\\/]dom)/,
            sideEffects: false,
          },
        ],
      },
    },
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
