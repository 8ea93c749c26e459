import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { here, type Rig } from '../rig.ts';

/** Serves the pages of this folder through a pass-through proxy to the rig's first device. */
export async function startBaseline(rig: Rig) {
  const outDir = join(rig.folder, 'baseline');
  const input = ['bare', 'plain', 'polling', 'libraries'].map((name) =>
    here(`baseline/${name}.html`),
  );
  await build({
    configFile: false,
    root: here('baseline'),
    logLevel: 'error',
    plugins: [svelte({ configFile: false })],
    build: {
      outDir,
      target: 'chrome98',
      modulePreload: { polyfill: false },
      rolldownOptions: { input },
    },
  });
  const proxy = fork(here('baseline/proxy.js'), [rig.addresses[0], outDir], { execArgv: [] });
  const [{ port }] = await once(proxy, 'message');
  return { url: `http://127.0.0.1:${port}/`, close: () => proxy.kill() };
}
