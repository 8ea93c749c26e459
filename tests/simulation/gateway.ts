import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { pino } from 'pino';
import * as v from 'valibot';
import { AccessControl } from '../../src/gateway/access/accessControl.ts';
import { Keys } from '../../src/gateway/access/keys.ts';
import { createApp } from '../../src/gateway/app.ts';
import { Rooms } from '../../src/gateway/room/rooms.ts';
import { roomFormat } from '../../src/gateway/storage/formats.ts';
import { PASSWORD } from './modelDevice.ts';

export const KEYS = ['panel-0', 'panel-1', 'admin'];

export interface GatewayReply {
  status: number;
  type: string | undefined;
  body: Buffer;
}

const keyNamed = (name: string) => ({
  id: name,
  name,
  level: name === 'admin' ? 'admin' : 'panel',
  room: name === 'admin' ? null : 'main',
  hashes: [createHash('sha256').update(name).digest('hex')],
  createdAt: 0,
});

/** The real gateway from its routes down, with memory for a disk and no socket. */
export class SimulatedGateway {
  readonly logLines: string[] = [];
  /** While true, no save ever ends. */
  diskHangs = false;
  private readonly rooms: Rooms;
  private readonly listener;

  constructor(newConnection) {
    const log = pino({ base: null }, { write: (line) => this.logLines.push(line) });
    const keys = new Keys(this.fileOf({ keys: KEYS.map(keyNamed) }));
    const folder = {
      room: () => this.fileOf(v.parse(roomFormat, {})),
      moves: () => this.fileOf({ moves: {} }),
      reports: () => this.fileOf({ reports: [] }),
      tlsOf: ({ tls }) => tls,
    };
    const rooms = (this.rooms = new Rooms({ folder, keys, log, build: '', newConnection }));
    const accessControl = new AccessControl(keys, undefined);
    const app = createApp({ rooms, keys, accessControl, log, linkTo: (path) => path }, {});
    this.listener = getRequestListener(app.fetch, { autoCleanupIncoming: false });
  }

  get room() {
    return this.rooms.get('main');
  }

  start(config = {}) {
    const login = { device: '192.0.2.1', user: 'admin', password: PASSWORD };
    return this.rooms.set([
      { id: 'main', ...login, tls: { mode: 'pinned' }, pollMs: 500, ...config },
    ]);
  }

  /** `path` follows `/api/rooms/main`. */
  handle(method: string, path: string, headers: object, body?: string): Promise<GatewayReply> {
    const all = { ...headers, host: 'example.com', 'content-length': body && String(body.length) };
    const incoming = Object.assign(body ? Readable.from([Buffer.from(body)]) : {}, {
      method,
      url: `/api/rooms/main${path}`,
      headers: all,
      rawHeaders: Object.entries(all).flatMap((pair) => (pair[1] ? pair : [])),
    });
    return new Promise((resolve) => {
      const reply = { status: 0, type: undefined };
      const chunks: Buffer[] = [];
      const outgoing = {
        on: () => {},
        writeHead: (status, sent) => Object.assign(reply, { status, type: sent?.['content-type'] }),
        write: (chunk) => chunks.push(Buffer.from(chunk)),
        end: (last = '') =>
          resolve({ ...reply, body: Buffer.concat([...chunks, Buffer.from(last)]) }),
      };
      void this.listener(incoming, outgoing);
    });
  }

  private fileOf(value) {
    const file = {
      value,
      load: async () => {},
      update: async (change) => {
        if (this.diskHangs) await new Promise(() => {});
        file.value = change(file.value);
      },
    };
    return file;
  }
}
