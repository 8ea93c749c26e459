import { isDeepStrictEqual } from 'node:util';
import type { RoomConfig } from './config.ts';
import { Room, type RoomSurroundings } from './room.ts';

/** The rooms that a gateway serves. */
export class Rooms {
  private byId = new Map<string, Room>();
  private changing: Promise<unknown> = Promise.resolve();

  constructor(private readonly surroundings: RoomSurroundings) {}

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

  private async replace(configs: RoomConfig[]): Promise<void> {
    const before = this.list();
    const unchanged = (config: RoomConfig): Room | undefined =>
      before.find((room) => isDeepStrictEqual(room.config, config));
    for (const { id } of configs.filter((config) => !unchanged(config))) {
      this.surroundings.folder.room(id);
      this.surroundings.folder.moves(id);
    }

    // The old room stops its camera and logs out first, so the two never steer at once.
    const kept = configs.map(unchanged);
    await Promise.all(before.filter((room) => !kept.includes(room)).map((room) => room.close()));
    const rooms = configs.map((config, at) => kept[at] ?? new Room(config, this.surroundings));
    this.byId = new Map(rooms.map((room) => [room.id, room]));
    for (const room of rooms) if (!kept.includes(room)) room.start();
  }
}
