import { isDeepStrictEqual } from 'node:util';
import type { RoomConfig } from './config.ts';
import { Room, type RoomDeps } from './room.ts';

/** The rooms that a gateway serves. */
export class Rooms {
  private byId = new Map<string, Room>();
  private changing: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly deps: RoomDeps) {}

  get(id: string): Room | undefined {
    return this.byId.get(id);
  }

  list(): Room[] {
    return [...this.byId.values()];
  }

  /** Serves these rooms from now on. Unchanged ones run on; if any cannot open, nothing changes. */
  set(configs: RoomConfig[]): Promise<void> {
    const changed = this.changing.then(() => this.replace(configs));
    this.changing = changed.catch(() => {});
    return changed;
  }

  /** The rooms stay listed, so that no panel is told meanwhile that its room does not exist. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.changing, ...this.list().map((room) => room.close())]);
  }

  private async replace(configs: RoomConfig[]): Promise<void> {
    if (this.closed) throw new Error('The gateway is shutting down.');
    const before = this.list();
    const rooms = configs.map(
      (config) =>
        before.find((room) => isDeepStrictEqual(room.config, config)) ??
        new Room(config, this.deps),
    );
    const retired = before.filter((room) => !rooms.includes(room));
    this.byId = new Map(rooms.map((room) => [room.id, this.get(room.id) ?? room]));

    const open = async (room: Room): Promise<void> => {
      // Its forerunner stops the camera first, so the two never steer at once. No other room waits.
      await retired.find(({ id }) => id === room.id)?.close();
      if (this.closed) return;
      this.byId.set(room.id, room);
      room.start();
    };
    await Promise.all([
      ...retired.map((room) => room.close()),
      ...rooms.filter((room) => !before.includes(room)).map(open),
    ]);
  }
}
