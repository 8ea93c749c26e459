import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { pino } from 'pino';
import { AccessControl } from '../../src/gateway/access/accessControl.ts';
import { Keys } from '../../src/gateway/access/keys.ts';
import { createApp } from '../../src/gateway/app.ts';
import { keepPasscodesOutOf, servicesOf } from '../../src/gateway/passcodes.ts';
import { Rooms } from '../../src/gateway/room/rooms.ts';
import type { GatewayReply } from './traffic.ts';
import type { World } from './world.ts';

const never = () => new Promise(() => {});

/** One run of the real gateway, from its routes down, with memory for a disk and no socket. */
export class SimulatedGateway {
  readonly logLines: string[] = [];
  isAlive = true;
  private roomId = '';
  private readonly rooms: Rooms;
  private readonly listener;
  private readonly idempotencyKeys = new Set<string>();
  private readonly waiting = new Set<(reply: undefined) => void>();

  constructor(private readonly world: World) {
    const { traffic, disk, link, ssh, endpoints } = world;
    const write = (line: string) => {
      if (!this.isAlive) return;
      this.logLines.push(line);
      traffic.emit('logged', line);
    };
    const log = pino({ base: null }, { write });
    const folder = disk.open(() => this.isAlive);
    const keys = new Keys(folder.keys);
    const rooms = (this.rooms = new Rooms({
      folder,
      keys,
      log,
      build: '',
      newConnection: () => {
        const connection = link.newConnection();
        return { ...connection, send: this.whileAlive(connection.send) };
      },
      newSshConnection: ssh.newConnection,
      sendHttp: this.whileAlive(endpoints.sendHttp),
    }));
    keepPasscodesOutOf(log, () => servicesOf(rooms.list()));
    const accessControl = new AccessControl(keys, undefined);
    const app = createApp({ rooms, keys, accessControl, log, linkTo: (path) => path }, {});
    this.listener = getRequestListener(app.fetch, { autoCleanupIncoming: false });
  }

  get room() {
    return this.rooms.get(this.roomId);
  }

  /** What a request for the state would be told now. Unlike one, this does not count as a panel. */
  get shown() {
    const room = this.isAlive ? this.room : undefined;
    return { link: room?.store.link, audio: room?.parts.audio, video: room?.parts.video };
  }

  /** Starts, or reloads. */
  serve(config) {
    this.roomId = config.id;
    return this.rooms.set([config]);
  }

  /** Nothing more leaves it. Its room is closed only to end its timers. */
  kill() {
    this.isAlive = false;
    this.world.traffic.abandon();
    this.world.ssh.drop();
    for (const resolve of this.waiting) resolve(undefined);
    void this.rooms.close();
  }

  /** `path` follows `/api/rooms/{id}`. No reply is a connection that is refused or cut. */
  async handle(method: string, path: string, headers, body?: string, link?: object) {
    if (!this.isAlive) return undefined;
    const { traffic } = this.world;
    const key = headers['idempotency-key'];
    const isRepeat = this.idempotencyKeys.has(key);
    if (key) this.idempotencyKeys.add(key);
    const line = body ? `${method} ${path} ${body}` : `${method} ${path}`;
    const ask = traffic.ask({ line, headers, link, isRepeat });
    let settle;
    const reply = await new Promise<GatewayReply | undefined>((resolve) => {
      this.waiting.add((settle = resolve));
      this.listen(method, path, headers, body, resolve);
    });
    this.waiting.delete(settle);
    traffic.answer(ask, reply);
    return reply;
  }

  private listen(method: string, path: string, headers, body: string | undefined, onReply) {
    const all = { ...headers, host: 'example.com', 'content-length': body && String(body.length) };
    const incoming = Object.assign(body ? Readable.from([Buffer.from(body)]) : {}, {
      method,
      url: `/api/rooms/${this.roomId}${path}`,
      headers: all,
      rawHeaders: Object.entries(all).flatMap((pair) => (pair[1] ? pair : [])),
    });
    const reply = { status: 0, type: undefined };
    const chunks: Buffer[] = [];
    const outgoing = {
      on: () => {},
      writeHead: (status, sent) => Object.assign(reply, { status, type: sent?.['content-type'] }),
      write: (chunk) => chunks.push(Buffer.from(chunk)),
      end: (last = '') =>
        onReply({ ...reply, body: Buffer.concat([...chunks, Buffer.from(last)]) }),
    };
    void this.listener(incoming, outgoing);
  }

  private whileAlive(send) {
    return (...args) => (this.isAlive ? send(...args) : never());
  }
}
