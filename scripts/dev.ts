// Hot reload for the panel, against the demo's gateway and simulator.
import { createServer } from 'vite';
import { startDemoSite } from '../src/cli/demoSite.ts';
import { stopRequested } from '../src/cli/lifetime.ts';

const stopped = stopRequested();
const site = await startDemoSite({ host: '127.0.0.1', port: 0, rooms: 2 });
const vite = await createServer({
  server: { host: '127.0.0.1', proxy: { '/api/': site.url, '/content/': site.url } },
});
await vite.listen();

const [url] = vite.resolvedUrls?.local ?? [];
console.log(`
  Panel          ${url}${site.panelPath}
  All rooms      ${url}${site.overviewPath}
  Outside world  ${site.controlUrl}
  Settings PIN   ${site.adminPin}
`);

await stopped;
await Promise.all([vite.close(), site.close()]);
