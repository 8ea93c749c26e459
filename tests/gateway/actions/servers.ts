// Stand-ins for what a control talks to, each on a free loopback port until its test ends.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer, type Server, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startProjector, type ProjectorOptions } from '../../../src/simulator/index.ts';

export const host = '127.0.0.1';

async function listening(server: Server, port = 0) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  const close = async () => {
    sockets.forEach((socket) => socket.destroy());
    await new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  await once(server.listen(port, host), 'listening');
  return { host, port: server.address().port as number, sockets, close };
}

export const tcpServer = (serve: (socket: Socket) => unknown, port?: number) =>
  listening(createServer(serve), port);

/** Accepts connections, and never answers. */
export const hungServer = () => tcpServer((socket) => socket.resume());

export async function httpServer(answer = (request, response) => response.end()) {
  const requests = [];
  const server = createHttpServer(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, body: await text(request) });
    answer(request, response);
  });
  const { port } = await listening(server);
  return {
    requests,
    paths: () => requests.map(({ url }) => url),
    step: (path, more = {}) => ({
      ...{ kind: 'http', method: 'POST', url: `http://${host}:${port}${path}`, headers: {} },
      ...more,
    }),
  };
}

export async function projectorOf(options: ProjectorOptions = {}) {
  const projector = await startProjector({ warmUpMs: 600, coolDownMs: 600, ...options });
  onTestFinished(() => projector.close());
  const { password } = options;
  return Object.assign(projector, {
    config: { id: 'projector', name: 'Projector', host, port: projector.port, password },
    writes: () => projector.commands.filter((command) => !command.endsWith('?')),
  });
}

/** A port that was free a moment ago, on which nothing listens. */
export async function freePort() {
  const { port, close } = await hungServer();
  await close();
  return port;
}

export const control = (id, ...steps) => ({ id, name: id, steps });

export async function saveScene(site, scene) {
  const blank = { preset: null, volume: null, muted: null, videoHidden: null };
  const scenes = [{ id: 'a', ...blank, ...scene }];
  await site.gateway.rooms.get('main').save((data) => ({ ...data, scenes }));
}
