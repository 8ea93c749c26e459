import { createActor, waitFor, type Actor } from 'xstate';
import { LEASE_MS } from '../../room/protocol.ts';
import type { Direction } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';
import { leaseMachine, type Camera } from './leaseMachine.ts';

/** One finger on one control. */
export interface Press {
  keyId: string;
  /** From the panel. A script without one is told apart by its direction. */
  id: string | undefined;
  direction: Direction | undefined;
  /** When its request began to arrive, by `performance.now()`. */
  arrivedAt: number;
}

interface Hold {
  keyId: string;
  named: boolean;
  direction: Direction;
  expiry: NodeJS.Timeout;
}

/** Decides when to `send` a stop that ends no press. */
type PaceStop = (direction: Direction, send: () => Promise<void>) => Promise<void>;

const REMEMBERED_PRESSES = 500;
const STOP_REPLY_MS = 4000;

export const pressHasEnded = (): Problem =>
  new Problem('tooLate', 'This press has ended. Press again to move the camera.');

const nameOf = (press: Press): string => `${press.keyId} ${press.id ?? press.direction}`;

/** Who is steering one camera. The newest press wins, and none outlives its last renewal. */
export class Lease {
  private readonly actor: Actor<typeof leaseMachine>;
  /** Oldest press first. */
  private readonly holds = new Map<string, Hold>();
  private readonly endedAt = new Map<string, number>();
  private readonly waiting = new Set<(error?: unknown) => void>();
  private steering: Hold | undefined;

  constructor(
    camera: Camera,
    private readonly onExpiry: () => void = () => {},
  ) {
    this.actor = createActor(leaseMachine, { input: camera });
    this.actor.on('started', ({ direction }) => {
      if (direction === this.steering?.direction) this.answer();
    });
    this.actor.on('failed', ({ error }) => {
      this.answer(error);
      for (const name of this.holds.keys()) this.end(name);
    });
    this.actor.start();
  }

  get still(): boolean {
    return this.actor.getSnapshot().matches('still');
  }

  get isHeld(): boolean {
    return this.steering !== undefined;
  }

  /** The ways in which the camera was last sent, or may yet be. */
  get directions(): Direction[] {
    const { sent, doubted } = this.actor.getSnapshot().context;
    return [sent, ...doubted];
  }

  isHeldBy(keyId: string): boolean {
    return [...this.holds.values()].some((hold) => hold.keyId === keyId);
  }

  /** A new press resolves when the device has taken it, or it is overtaken. A renewal, at once. */
  async start(press: Press & { direction: Direction }): Promise<void> {
    const name = nameOf(press);
    if (press.arrivedAt < (this.endedAt.get(name) ?? 0)) {
      throw pressHasEnded();
    }
    const held = this.holds.get(name);
    if (held?.direction === press.direction) {
      held.expiry.refresh();
      // Whoever overtook this press has let go.
      if ([...this.holds.values()].at(-1) === held) this.follow(held);
      return;
    }

    clearTimeout(held?.expiry);
    this.holds.delete(name);
    // A script that turns left, right and left again is making a new press, not renewing its first.
    if (!press.id) this.endUnnamed(press);
    const expiry = setTimeout(() => {
      if (this.steering === hold) this.onExpiry();
      this.end(name);
    }, LEASE_MS);
    const hold = {
      keyId: press.keyId,
      named: Boolean(press.id),
      direction: press.direction,
      expiry,
    };
    this.holds.set(name, hold);
    this.follow(hold);
    if (this.actor.getSnapshot().matches('moving')) return;
    await new Promise<void>((resolve, reject) =>
      this.waiting.add((error) => (error ? reject(error) : resolve())),
    );
  }

  /** Resolves when the camera is still, or at once if another press is steering it. */
  async stop(press: Press, pace: PaceStop = (_, send) => send()): Promise<void> {
    const name = nameOf(press);
    // The machine has already dealt with a named press that has ended.
    const known = this.holds.has(name) || (!!press.id && this.endedAt.has(name));
    const endsOwn = !known && !press.id && this.isHeldBy(press.keyId);
    if (endsOwn) {
      for (const [other, hold] of this.holds) {
        if (hold.keyId === press.keyId) this.end(other, hold.named ? Infinity : press.arrivedAt);
      }
    }
    this.end(name, press.id ? Infinity : press.arrivedAt);
    if (this.steering) return;
    const { sent } = this.actor.getSnapshot().context;
    const { direction = sent } = press;
    const isUnderWay = !this.still && direction === sent;
    if (known || endsOwn || isUnderWay) return this.untilStill(STOP_REPLY_MS);
    // It may be moving from before a restart, or by another program's command.
    await pace(direction, () => this.sendExtraStop(direction));
  }

  /** Ends every press, and resolves when the camera is still. */
  halt(): Promise<void> {
    for (const name of this.holds.keys()) this.end(name);
    return this.untilStill(STOP_REPLY_MS);
  }

  /** Stops the camera for good. Resolves to whether the device acknowledged that in time. */
  async close(withinMs: number): Promise<boolean> {
    for (const name of this.holds.keys()) this.end(name);
    // A start that went unanswered may yet run, so its stops go on for as long as there is time.
    const sure = await waitFor(
      this.actor,
      (now) => now.matches('still') && now.context.doubted.length === 0,
      { timeout: withinMs },
    ).then(
      () => true,
      () => false,
    );
    this.actor.stop();
    return sure;
  }

  private async sendExtraStop(direction: Direction): Promise<void> {
    while (!this.still && !this.steering) await this.untilStill(STOP_REPLY_MS);
    if (this.steering) return;
    this.actor.send({ type: 'suspect', direction });
    await this.untilStill(STOP_REPLY_MS);
  }

  private endUnnamed({ keyId, arrivedAt }: Press): void {
    for (const [name, hold] of this.holds) {
      if (hold.keyId === keyId && !hold.named) this.end(name, arrivedAt);
    }
  }

  private async untilStill(timeout: number): Promise<void> {
    await waitFor(this.actor, (now) => now.matches('still') || !!now.context.wanted, {
      timeout,
    }).catch(() => {
      throw new Problem(
        'deviceSilent',
        'The device has not confirmed the stop. It is being repeated.',
      );
    });
  }

  private end(name: string, at?: number): void {
    const hold = this.holds.get(name);
    const until = at ?? (hold?.named ? Infinity : 0);
    this.endedAt.delete(name);
    this.endedAt.set(name, until);
    const [oldest = name] = this.endedAt.keys();
    if (this.endedAt.size > REMEMBERED_PRESSES) this.endedAt.delete(oldest);

    clearTimeout(hold?.expiry);
    this.holds.delete(name);
    // An older press takes over with its next renewal, which proves that it is still held.
    if (hold && hold === this.steering) this.follow(undefined);
  }

  private follow(hold: Hold | undefined): void {
    if (hold === this.steering) return;
    this.answer();
    this.steering = hold;
    this.actor.send({ type: 'want', direction: hold?.direction ?? null });
  }

  private answer(error?: unknown): void {
    for (const settle of this.waiting) settle(error);
    this.waiting.clear();
  }
}
