import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A running stand-in for a room's lights. `POST /level/20` dims them to 20 %. */
export interface Dimmer {
  /** `http://127.0.0.1:PORT` */
  readonly url: string;
  readonly level: number;
  close(): Promise<void>;
}

export async function startDimmer(): Promise<Dimmer> {
  let level = 100;
  const server = createServer(({ method, url }, response) => {
    const [, asked] = /^POST \/level\/(\d\d?|100)$/.exec(`${method} ${url}`) ?? [];
    if (asked) level = Number(asked);
    response.writeHead(asked ? 204 : 404, { connection: 'close' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    get level() {
      return level;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
