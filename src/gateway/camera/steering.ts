import type { Logger } from 'pino';
import type { Parts } from '../../room/state.ts';
import { areas, type Call, type Operation, type PreparedRequest } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';
import type { MovesData } from '../store/formats.ts';
import type { StoredFile } from '../store/storedFile.ts';
import { Lease, type Press } from './lease.ts';
import type { Move } from './leaseMachine.ts';

const { cameras } = areas;

const STOP_AT_CLOSE_MS = 3000;

const ALIASES: Record<string, Operation> = {
  'near/selectedpeople': cameras.moveSelectedPeople,
  'near/selectedcontent': cameras.moveSelectedContent,
  'far/selectedpeople': cameras.moveFarSelectedPeople,
};

/** Such as `near/1` or `far/selectedpeople`. */
const targetOf = ({ path }: PreparedRequest): string => path.replace('/rest/cameras/', '');

interface Needs {
  call: Call;
  parts(): Parts;
  moves: StoredFile<MovesData>;
  log: Logger;
}

/** A room's cameras, each behind its lease. */
export class Steering {
  /** How often a camera was stopped because its panel fell silent. */
  expiries = 0;
  private readonly leases = new Map<string, Lease>();
  private noted: MovesData['moves'];
  private closed = false;

  constructor(private readonly needs: Needs) {
    this.noted = needs.moves.value.moves;
  }

  /** Stops whatever a killed gateway may have left moving. */
  recover(): void {
    for (const [target, direction] of Object.entries(this.noted)) {
      this.leaseOf(target).suspect(direction);
    }
  }

  get moving(): boolean {
    return [...this.leases.values()].some((lease) => !lease.still);
  }

  async start(request: PreparedRequest, press: Press): Promise<void> {
    const { direction } = press;
    if (this.closed) throw new Problem('deviceDown', 'The gateway is shutting down.');
    if (!direction) throw new Problem('badInput', 'direction: Missing');
    await this.leaseOf(this.resolve(targetOf(request))).start({ ...press, direction });
  }

  async stop(request: PreparedRequest, press: Press): Promise<void> {
    const target = targetOf(request);
    const resolved = this.resolve(target);
    // The move may have begun before the alias could be resolved.
    const unresolved = resolved === target ? undefined : this.leases.get(target);
    await Promise.all([
      this.leaseOf(resolved).stop(press),
      unresolved?.still === false && unresolved.stop(press),
    ]);
  }

  async close(): Promise<void> {
    this.closed = true;
    const stopped = await Promise.all(
      [...this.leases.values()].map((lease) => lease.close(STOP_AT_CLOSE_MS)),
    );
    if (stopped.includes(false)) {
      this.needs.log.warn('A camera has not confirmed its stop. The next start will repeat it.');
    } else if (Object.keys(this.noted).length > 0) {
      await this.note({});
    }
  }

  /** One camera under two names must still have one lease. */
  private resolve(target: string): string {
    const [side, name] = target.split('/');
    if (name !== 'selectedpeople') return target;
    const listed = this.needs.parts()[side === 'near' ? 'cameras' : 'farCameras'];
    const selected = listed?.find((camera) => camera.selected);
    return selected ? `${side}/${selected.index}` : target;
  }

  private leaseOf(target: string): Lease {
    const lease =
      this.leases.get(target) ??
      new Lease(this.moverOf(target), () => {
        this.expiries += 1;
        this.needs.log.warn({ camera: target }, 'Stopped a camera whose panel fell silent');
      });
    this.leases.set(target, lease);
    return lease;
  }

  private moverOf(target: string): Move {
    const { call } = this.needs;
    const [side, index = ''] = target.split('/');
    const alias = ALIASES[target] as typeof cameras.moveSelectedPeople | undefined;
    return (command, options) => {
      const sent = alias
        ? call(alias, command, options)
        : call(side === 'near' ? cameras.moveNear : cameras.moveFar, index, command, options);
      if (command.action === 'moveStart' && this.noted[target] !== command.direction) {
        void this.note({ ...this.noted, [target]: command.direction });
      }
      return sent;
    };
  }

  private async note(moves: MovesData['moves']): Promise<void> {
    this.noted = moves;
    await this.needs.moves
      .update(() => ({ moves }))
      .catch((error: Error) => this.needs.log.warn(error.message));
  }
}
