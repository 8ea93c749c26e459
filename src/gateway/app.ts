import { Hono } from 'hono';
import type { App, RouteDeps } from './http/context.ts';
import { idempotency } from './http/idempotency.ts';
import type { PanelFiles } from './http/panelFiles.ts';
import { passcodeFilter } from './http/passcodeFilter.ts';
import { json, problem } from './http/replies.ts';
import { Problem } from './problem.ts';
import { mountAdmin } from './routes/admin.ts';
import { mountContent } from './routes/content.ts';
import { mountOpenApi } from './routes/openApi.ts';
import { mountControls } from './routes/controls.ts';
import { mountGuests } from './routes/guests.ts';
import { mountOptions } from './routes/options.ts';
import { mountOverview } from './routes/overview.ts';
import { mountPages, type Landing } from './routes/pages.ts';
import { mountPairing } from './routes/pairing.ts';
import { mountPresenter } from './routes/presenter.ts';
import { mountRest } from './routes/rest.ts';
import { RoomPin } from './routes/roomPin.ts';
import { mountSsh } from './routes/ssh.ts';
import { mountState } from './routes/state.ts';

/** Every route of the gateway. */
export function createApp(deps: RouteDeps, files: PanelFiles, landing?: Landing): App {
  const app: App = new Hono();
  const roomPin = new RoomPin();

  app.use(passcodeFilter(deps));
  app.get('/healthz', () => json({ status: 'ok' }));
  const runOnce = idempotency(deps);
  app.use('/api/rooms/:room/*', runOnce).use('/api/pair', runOnce);
  mountRest(app, deps, roomPin);
  mountState(app, deps);
  mountPresenter(app, deps);
  mountGuests(app, deps);
  mountContent(app, deps, roomPin);
  mountSsh(app, deps);
  mountControls(app, deps);
  mountAdmin(app, deps);
  mountOptions(app, deps);
  mountPairing(app, deps);
  mountOverview(app, deps);
  mountOpenApi(app);
  mountPages(app, deps, files, landing);

  app.all('/api/*', (c) => {
    deps.accessControl.authenticate(c.req.header('authorization'));
    throw new Problem('notAllowed', 'The gateway has no such route.');
  });
  app.notFound(() => problem(new Problem('notFound', 'There is no such page.'), deps.log));
  app.onError((error) => problem(error, deps.log));
  return app;
}
