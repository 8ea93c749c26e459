import type { Logger } from 'pino';
import type { Direction, PreparedRequest } from '../../videoos/index.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { MovesData } from '../storage/formats.ts';
import type { StoredFile } from '../storage/storedFile.ts';
import { cameraAt } from './camera.ts';
import { Lease, type Press } from './lease.ts';

const STOP_AT_CLOSE_MS = 4000;
// Stops are never refused for rate, and those for made-up cameras must not crowd out real ones.
const MAX_LEASES = 24;
const NOTE_WAIT_MS = 250;

/** Such as `near/1` or `far/selectedpeople`. */
const targetOf = ({ path }: PreparedRequest): string => path.replace('/rest/cameras/', '');

interface Deps {
  queue: DeviceQueue;
  store: RoomStore;
  moves: StoredFile<MovesData>;
  log: Logger;
}

/** A room's cameras, each behind its lease. */
export class Steering {
  /** How often a camera was stopped because its panel fell silent. */
  expiries = 0;
  private readonly leases = new Map<string, Lease>();
  private noted: MovesData['moves'] = {};
  private closed = false;

  constructor(private readonly deps: Deps) {}

  get isHeld(): boolean {
    return [...this.leases.values()].some((lease) => lease.isHeld);
  }

  /** Stops whatever a killed gateway may have left moving. */
  recover(): void {
    this.noted = this.deps.moves.value.moves;
    for (const [target, direction] of Object.entries(this.noted)) {
      this.leaseOf(target).suspect(direction);
    }
  }

  async start(request: PreparedRequest, press: Press): Promise<void> {
    const { direction } = press;
    if (this.closed) throw new Problem('deviceDown', 'The gateway is shutting down.');
    if (!direction) throw new Problem('badInput', 'direction: Missing');
    await this.leaseOf(this.resolve(targetOf(request))).start({ ...press, direction });
  }

  async stop(request: PreparedRequest, press: Press): Promise<void> {
    if (this.closed)
      throw new Problem('deviceDown', 'The gateway is stopping every camera itself.');
    const target = targetOf(request);
    const resolved = this.resolve(target);
    // The move may have begun before the alias could be resolved.
    const unresolved = resolved === target ? undefined : this.leases.get(target);
    await Promise.all([
      this.leaseOf(resolved).stop(press),
      unresolved?.still === false && unresolved.stop(press),
    ]);
  }

  /** Ends every press on the room's own cameras, and resolves when they are still. */
  async haltNear(): Promise<void> {
    const near = [...this.leases].filter(([target]) => target.startsWith('near/'));
    await Promise.all(near.map(([, lease]) => lease.halt()));
  }

  async close(): Promise<void> {
    this.closed = true;
    const stopped = await Promise.all(
      [...this.leases.values()].map((lease) => lease.close(STOP_AT_CLOSE_MS)),
    );
    if (stopped.includes(false)) {
      this.deps.log.warn('A camera has not confirmed its stop. The next start will repeat it.');
    } else if (Object.keys(this.noted).length > 0) {
      await this.note({});
    }
  }

  /** One camera under two names must still have one lease. */
  private resolve(target: string): string {
    const [side, name] = target.split('/');
    if (name !== 'selectedpeople') return target;
    const listed = this.deps.store.parts[side === 'near' ? 'cameras' : 'farCameras'];
    const selected = listed?.find((camera) => camera.selected);
    return selected ? `${side}/${selected.index}` : target;
  }

  private leaseOf(target: string): Lease {
    const known = this.leases.get(target);
    if (known) return known;
    if (this.leases.size >= MAX_LEASES && !this.isListed(target) && !this.noted[target]) {
      throw new Problem('badInput', 'The device lists no such camera.');
    }
    const camera = cameraAt(target, this.deps.queue, (direction) =>
      this.noteAhead(target, direction),
    );
    const lease = new Lease(camera, () => {
      this.expiries += 1;
      this.deps.log.warn({ camera: target }, 'Stopped a camera whose panel fell silent');
    });
    this.leases.set(target, lease);
    return lease;
  }

  private isListed(target: string): boolean {
    const { cameras, farCameras } = this.deps.store.parts;
    const listed = [...(cameras ?? []), ...(farCameras ?? [])];
    return (
      /\/selected/.test(target) || listed.some(({ side, index }) => `${side}/${index}` === target)
    );
  }

  /** A camera's first move waits for its note, or a kill could leave no trace of it. */
  private async noteAhead(target: string, direction: Direction): Promise<void> {
    const before = this.noted[target];
    if (before === direction) return;
    const noted = this.note({ ...this.noted, [target]: direction });
    if (before) return;
    await Promise.race([
      noted,
      new Promise((resolve) => setTimeout(resolve, NOTE_WAIT_MS).unref()),
    ]);
  }

  private async note(moves: MovesData['moves']): Promise<void> {
    this.noted = moves;
    await this.deps.moves
      .update(() => ({ moves }))
      .catch((error: Error) => this.deps.log.warn(error.message));
  }
}
