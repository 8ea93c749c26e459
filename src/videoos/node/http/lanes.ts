import type { Lane } from '../../operation.ts';

interface Waiter<Channel> {
  lane: Lane;
  grant(connection: Channel): void;
}

const URGENCY: Lane[] = ['camera', 'command', 'live', 'background', 'bulk'];

/**
 * Shares a device's four connections so that slow work cannot hold up urgent work: the camera has
 * its own, and neither background reads nor downloads take the last of the other three.
 */
export class Lanes<Channel> {
  private readonly busy = new Map<Channel, Lane>();
  private waiters: Waiter<Channel>[] = [];

  constructor(
    private readonly camera: Channel,
    private readonly shared: readonly Channel[],
  ) {}

  take(lane: Lane, signal: AbortSignal): Promise<Channel> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const leave = (): void => {
        this.waiters = this.waiters.filter((other) => other !== waiter);
        reject(signal.reason);
      };
      const waiter: Waiter<Channel> = {
        lane,
        grant(connection) {
          signal.removeEventListener('abort', leave);
          resolve(connection);
        },
      };
      signal.addEventListener('abort', leave);
      this.waiters.push(waiter);
      this.waiters.sort((a, b) => URGENCY.indexOf(a.lane) - URGENCY.indexOf(b.lane));
      this.serve();
    });
  }

  release(connection: Channel): void {
    this.busy.delete(connection);
    this.serve();
  }

  private serve(): void {
    this.waiters = this.waiters.filter((waiter) => {
      const connection = this.freeFor(waiter.lane);
      if (connection === undefined) return true;
      this.busy.set(connection, waiter.lane);
      waiter.grant(connection);
      return false;
    });
  }

  private freeFor(lane: Lane): Channel | undefined {
    if (lane === 'camera') return this.busy.has(this.camera) ? undefined : this.camera;
    if (lane === 'bulk' && [...this.busy.values()].includes('bulk')) return undefined;
    const free = this.shared.filter((connection) => !this.busy.has(connection));
    const mustLeave = lane === 'background' || lane === 'bulk' ? 1 : 0;
    return free.length > mustLeave ? free[0] : undefined;
  }
}
