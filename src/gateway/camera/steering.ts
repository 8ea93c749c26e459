import type { Logger } from 'pino';
import { createActor, type Actor } from 'xstate';
import type { PreparedRequest } from '../../videoos/index.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';
import { cameraAt, isAlias } from './camera.ts';
import { cameraRecoveryMachine, QUICK_TRIES } from './cameraRecoveryMachine.ts';
import { ExtraStops } from './extraStops.ts';
import { Lease, type Press } from './lease.ts';
import type { MoveNotes } from './moveNotes.ts';
import { Selection } from './selection.ts';
import type { OpenMove } from './stopAll.ts';

const STOP_AT_CLOSE_MS = 4000;
const CALLS_MAX_AGE_MS = 5000;
// Stops are never refused for rate, and those for made-up cameras must not crowd out real ones.
const MAX_LEASES = 24;

/** Such as `near/1` or `far/selectedpeople`. */
const targetOf = ({ path }: PreparedRequest): string => path.replace('/rest/cameras/', '');

interface Deps {
  queue: DeviceQueue;
  store: RoomStore;
  notes: MoveNotes;
  log: Logger;
}

/** A room's cameras, each behind its lease. */
export class Steering {
  /** How often a camera was stopped because its panel fell silent. */
  expiries = 0;
  private readonly leases = new Map<string, Lease>();
  private readonly extraStops = new ExtraStops(() => this.isHeld);
  private readonly selection: Selection;
  private readonly recovery: Actor<typeof cameraRecoveryMachine>;
  private inherited: OpenMove[] = [];
  private noted: OpenMove[] = [];
  private unconfirmed: OpenMove[] = [];
  private closed = false;

  constructor(private readonly deps: Deps) {
    const { queue, store } = deps;
    this.selection = new Selection({
      queue,
      isHeldBy: (target, keyId) => this.leases.get(target)?.isHeldBy(keyId) ?? false,
    });
    const isStill = (target: string): boolean =>
      isAlias(target) ? !this.isHeld : (this.leases.get(target)?.still ?? true);
    const mayBeInCall = (): boolean => store.known('calls', CALLS_MAX_AGE_MS)?.parties.length !== 0;
    const openMoves = (): OpenMove[] => [...this.inherited, ...this.noted];
    const input = { queue, isStill, mayBeInCall, openMoves, lateMoves: () => this.noted };
    this.recovery = createActor(cameraRecoveryMachine, { input });
  }

  get isHeld(): boolean {
    return [...this.leases.values()].some((lease) => lease.isHeld);
  }

  get hasRecovered(): boolean {
    return this.recovery.getSnapshot().hasTag('stopped');
  }

  /** After `close`: what is left for whoever has the device next. */
  get openMoves(): OpenMove[] {
    return [...this.unconfirmed, ...(this.hasRecovered ? [] : this.inherited)];
  }

  /** Before `recover`: takes over what an earlier room could not stop. */
  inherit(moves: OpenMove[]): void {
    this.inherited = [...this.inherited, ...moves];
  }

  /** Stops whatever a killed gateway, or an earlier room, may have left moving. */
  recover(): void {
    this.noted = this.deps.notes.read();
    this.recovery.subscribe(({ value, context }) => {
      if (value !== 'pausing' || context.unfinished !== QUICK_TRIES) return;
      this.deps.log.warn('The device has not confirmed that its cameras are still. Check them.');
    });
    this.recovery.start();
  }

  async start(request: PreparedRequest, press: Press): Promise<void> {
    const { direction } = press;
    if (!direction) throw new Problem('badInput', 'direction: Missing');
    const asked = targetOf(request);
    const target = isAlias(asked) ? await this.selection.targetOfStart(asked, press) : asked;
    if (this.closed) throw new Problem('deviceDown', 'The gateway is shutting down.');
    const lease = this.leaseOf(target, asked);
    this.deps.notes.add({ target, direction });
    await lease.start({ ...press, direction });
  }

  async stop(request: PreparedRequest, press: Press): Promise<void> {
    const asked = targetOf(request);
    const stopAt = (target: string): Promise<void> => {
      if (this.closed)
        throw new Problem('deviceDown', 'The gateway is stopping every camera itself.');
      return this.leaseOf(target, asked).stop(press, (direction, send) =>
        this.extraStops.run(press.keyId, `${target} ${direction}`, send),
      );
    };
    if (!isAlias(asked)) return stopAt(asked);
    const targets = this.selection.targetsOfStop(asked, press, this.movingAs(asked) ?? asked);
    await Promise.all(targets.map((target) => target.then(stopAt)));
  }

  /** Ends every press on the room's own cameras, and resolves when they are still. */
  async haltNear(): Promise<void> {
    const near = [...this.leases].filter(([target]) => target.startsWith('near/'));
    await Promise.all(near.map(([, lease]) => lease.halt()));
  }

  async close(): Promise<void> {
    this.closed = true;
    this.recovery.stop();
    this.extraStops.flush();
    const left = await Promise.all(
      [...this.leases].map(async ([target, lease]) =>
        (await lease.close(STOP_AT_CLOSE_MS))
          ? []
          : lease.directions.map((direction) => ({ target, direction })),
      ),
    );
    this.unconfirmed = left.flat();
    if (this.unconfirmed.length > 0) this.deps.log.warn('A camera has not confirmed its stop.');
    else if (this.recovery.getSnapshot().matches('done')) await this.deps.notes.clear();
  }

  /** The camera that `alias` last stood for, if a lease moves it: that lease must hear of a stop. */
  private movingAs(alias: string): string | undefined {
    const [side, name] = alias.split('/');
    const listed = this.deps.store.parts[side === 'near' ? 'cameras' : 'farCameras'];
    const target = `${side}/${listed?.find(({ selected }) => selected)?.index}`;
    return name === 'selectedpeople' && this.leases.get(target)?.still === false
      ? target
      : undefined;
  }

  /** `asked` is the name in the request, which may be an alias of `target`. */
  private leaseOf(target: string, asked: string): Lease {
    const known = this.leases.get(target);
    if (known) return known;
    if (this.leases.size >= MAX_LEASES && !isAlias(asked) && !this.isListed(target)) {
      throw new Problem('badInput', 'The device lists no such camera.');
    }
    const lease = new Lease(cameraAt(target, this.deps.queue), () => {
      this.expiries += 1;
      this.deps.log.warn({ camera: target }, 'Stopped a camera whose panel fell silent');
    });
    this.leases.set(target, lease);
    return lease;
  }

  private isListed(target: string): boolean {
    const { cameras, farCameras } = this.deps.store.parts;
    const listed = [...(cameras ?? []), ...(farCameras ?? [])];
    return listed.some(({ side, index }) => `${side}/${index}` === target);
  }
}
