import { Hono } from 'hono';
import type { App, Services } from './http/context.ts';
import type { PanelFiles } from './http/panelFiles.ts';
import { json, problem } from './http/replies.ts';
import { Problem } from './problem.ts';
import { mountAdmin } from './routes/admin.ts';
import { mountContent } from './routes/content.ts';
import { mountOverview } from './routes/overview.ts';
import { mountPages, type Landing } from './routes/pages.ts';
import { mountPairing } from './routes/pairing.ts';
import { mountPresenter } from './routes/presenter.ts';
import { mountRest } from './routes/rest.ts';
import { RoomPin } from './routes/roomPin.ts';
import { mountState } from './routes/state.ts';

/** Every route of the gateway. */
export function createApp(services: Services, files: PanelFiles, landing?: Landing): App {
  const app: App = new Hono();
  const roomPin = new RoomPin();

  app.get('/healthz', () => json({ status: 'ok' }));
  mountRest(app, services, roomPin);
  mountState(app, services);
  mountPresenter(app, services);
  mountContent(app, services, roomPin);
  mountAdmin(app, services);
  mountPairing(app, services);
  mountOverview(app, services);
  mountPages(app, services, files, landing);

  app.all('/api/*', (c) => {
    services.doorkeeper.identify(c.req.header('authorization'));
    throw new Problem('notAllowed', 'The gateway has no such route.');
  });
  app.notFound(() => problem(new Problem('notFound', 'There is no such page.'), services.log));
  app.onError((error) => problem(error, services.log));
  return app;
}
