import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import type { Simulator } from '../simulator.ts';
import { buttons } from './buttons.ts';
import { page, script, style } from './page.ts';
import { readings } from './readings.ts';

/** A running control page. */
export interface ControlPage {
  /** `http://127.0.0.1:PORT/` */
  url: string;
  /** Stops the page. The simulators run on. */
  close(): Promise<void>;
}

/** Further lines for the page, by label. Each is given the room's place in the list. */
export type MoreReadings = Record<string, (room: number) => string>;

function viewOf(simulator: Simulator, more: string[]): object {
  const state = simulator.inspect();
  return {
    readings: [...Object.values(readings).map((read) => read(state)), ...more],
    buttons: buttons.map((one) => ({ on: one.on?.(state), enabled: one.enabled?.(state) ?? true })),
  };
}

function createApp(simulators: Simulator[], more: MoreReadings): Hono {
  const view = (simulator: Simulator): object =>
    viewOf(
      simulator,
      Object.values(more).map((read) => read(simulators.indexOf(simulator))),
    );
  const app = new Hono();
  app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }));
  app.use(async (c, next) => {
    const { hostname, origin } = new URL(c.req.url);
    // Another site could post here, or point a name of its own at the loopback address.
    const foreign =
      !['127.0.0.1', 'localhost'].includes(hostname) ||
      (c.req.header('origin') ?? origin) !== origin;
    return foreign ? c.text('Only the control page itself may ask this.', 403) : next();
  });

  app.get('/', (c) => c.html(page(simulators, Object.keys({ ...readings, ...more }))));
  app.get('/page.css', (c) => c.body(style, 200, { 'content-type': 'text/css' }));
  app.get('/page.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript' }));
  app.get('/rooms/:room', (c) => {
    const simulator = simulators[Number(c.req.param('room'))];
    return simulator ? c.json(view(simulator)) : c.notFound();
  });
  app.post('/rooms/:room/:label', async (c) => {
    const simulator = simulators[Number(c.req.param('room'))];
    const button = buttons.find(({ label }) => label === c.req.param('label'));
    if (!simulator || !button) return c.notFound();
    await button.press(simulator.world, simulator.inspect());
    return c.json(view(simulator));
  });
  return app;
}

/**
 * Serves a page on 127.0.0.1 that shows each simulator's state, with buttons for its `world`.
 * `port` defaults to any free one.
 */
export async function startControlPage(
  simulators: Simulator[],
  { port = 0, readings: more = {} }: { port?: number; readings?: MoreReadings } = {},
): Promise<ControlPage> {
  // By default, the adapter replaces Request and Response for the whole process.
  const listener = getRequestListener(createApp(simulators, more).fetch, {
    overrideGlobalObjects: false,
  });
  const server = createServer(listener);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
