import { isDeepStrictEqual } from 'node:util';
import { RetiredDevice } from '../camera/retiredDevice.ts';
import type { RoomConfig } from './config.ts';
import { Room, type RoomDeps } from './room.ts';

const deviceOf = (room: Room): string => room.session.address.label;

/** The rooms that a gateway serves. */
export class Rooms {
  private byId = new Map<string, Room>();
  /** By address. */
  private readonly retiredDevices = new Map<string, RetiredDevice>();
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
    await Promise.all([...this.retiredDevices.values()].map((device) => device.close()));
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
    const added = rooms.filter((room) => !before.includes(room));
    this.byId = new Map(rooms.map((room) => [room.id, this.get(room.id) ?? room]));

    const closing = retired.map((room) => ({ room, closed: this.retire(room, added) }));
    const open = async (room: Room): Promise<void> => {
      // Its forerunners stop the camera first, so two never steer at once. No other room waits.
      const device = deviceOf(room);
      for (const { room: old, closed } of closing) {
        if (old.id === room.id || deviceOf(old) === device) await closed;
      }
      const retiredDevice = this.retiredDevices.get(device);
      this.retiredDevices.delete(device);
      room.steering.inherit(retiredDevice?.openMoves ?? []);
      await retiredDevice?.close();
      if (this.closed) return;
      this.byId.set(room.id, room);
      room.start();
    };
    await Promise.all([...closing.map(({ closed }) => closed), ...added.map(open)]);
  }

  /** Closes a room. If its camera may still move, the stops go on without it. */
  private async retire(room: Room, added: Room[]): Promise<void> {
    // Another login with that password could lock the account.
    const canLogIn = room.store.link !== 'passwordRejected';
    await room.close();
    const { openMoves } = room.steering;
    if (openMoves.length === 0) return;
    const device = deviceOf(room);
    const successor = added.find((one) => deviceOf(one) === device);
    if (successor) return successor.steering.inherit(openMoves);
    if (!canLogIn || this.closed) return;
    const earlier = this.retiredDevices.get(device);
    const moves = [...openMoves, ...(earlier?.openMoves ?? [])];
    this.retiredDevices.set(device, new RetiredDevice(room.config, moves, this.deps));
    await earlier?.close();
  }
}
