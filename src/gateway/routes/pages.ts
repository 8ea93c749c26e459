import type { App, RouteDeps } from '../http/context.ts';
import type { PanelFiles } from '../http/panelFiles.ts';

/** Where `/` leads instead of its default, relative to it. */
export type Landing = () => string;

/** The panel's files. Redirects are relative, so a reverse proxy may put any prefix in front. */
export function mountPages(
  app: App,
  { rooms }: RouteDeps,
  files: PanelFiles,
  landing?: Landing,
): void {
  app.get('/', (c) => {
    const [only, another] = rooms.list();
    c.header('cache-control', 'no-store');
    return c.redirect(landing?.() ?? (only && !another ? `rooms/${only.id}/` : 'overview/'));
  });

  app.get('/overview', (c) => c.redirect('overview/'));
  app.get('/overview/*', (c) =>
    files.serve(c, c.req.path.split('/').slice(2).join('/') || 'index.html'),
  );

  // Any id gets the page, so that room ids cannot be probed without a key.
  app.get('/rooms/:room', (c) => c.redirect(`./${encodeURIComponent(c.req.param('room'))}/`));
  app.get('/rooms/:room/*', (c) =>
    files.serve(c, c.req.path.split('/').slice(3).join('/') || 'index.html'),
  );
}
