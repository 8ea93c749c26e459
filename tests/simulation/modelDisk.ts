import { createHash } from 'node:crypto';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { ROOM_IDS } from './site.ts';

const keyNamed = (name: string, room: string | null) => ({
  id: name,
  name,
  level: room ? 'panel' : 'admin',
  room,
  hashes: [createHash('sha256').update(name).digest('hex')],
  createdAt: 0,
});

const KEYS = [
  keyNamed('admin', null),
  ...ROOM_IDS.flatMap((room) => [0, 1].map((panel) => keyNamed(`${room}-${panel}`, room))),
];

const FOLDER = '/data';

/** A disk in memory. It outlives a gateway. */
export class ModelDisk {
  isFull = false;
  /** While it hangs, all but the reads at a gateway's start wait for this. */
  private hanging: { over: Promise<void>; end(): void } | undefined;
  private readonly files = new Map<string, string>();

  /** Each room's file starts with `roomData`. */
  constructor(roomData: object) {
    const store = (name: string, data: object) =>
      this.files.set(`${FOLDER}/${name}.json`, JSON.stringify({ version: 1, ...data }));
    store('keys', { keys: KEYS });
    for (const id of ROOM_IDS) store(`rooms/${id}`, roomData);
  }

  hang() {
    if (this.hanging) return;
    let end;
    this.hanging = { over: new Promise((resolve) => (end = resolve)), end };
  }

  mend() {
    this.hanging?.end();
    this.hanging = undefined;
    this.isFull = false;
  }

  /** The real data folder on this disk, for one gateway. Once that is dead, it saves nothing. */
  open(isAlive: () => boolean) {
    const later =
      (work) =>
      async (...args) => {
        await this.hanging?.over;
        return isAlive() ? work(...args) : new Promise(() => {});
      };
    const read = (path: string) => ({
      text: this.files.get(path),
      stamp: this.files.get(path) ?? '',
    });
    const write = (path: string, text: string) => {
      if (this.isFull) throw Object.assign(new Error('No space left'), { code: 'ENOSPC' });
      this.files.set(path, text);
    };
    return new DataFolder(FOLDER, {
      readSync: read,
      read: later(read),
      listSync: () => [],
      list: later(() => []),
      write: later(write),
      remove: later((path: string) => this.files.delete(path)),
      lock: later(() => async () => {}),
    });
  }
}
