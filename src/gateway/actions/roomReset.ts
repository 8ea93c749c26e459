import { createActor, type Actor } from 'xstate';
import { isInUse } from '../../room/modes.ts';
import type { RoomOptions } from '../../room/options.ts';
import type { Parts } from '../../room/state.ts';
import { resetMachine, type ResetEvent, type ResetSteps } from './resetMachine.ts';

/** Tells the reset machine what happens in the room. */
export class RoomReset {
  private readonly actor: Actor<typeof resetMachine>;
  private busy = false;

  constructor(steps: ResetSteps, watchDuring: (work: Promise<unknown>) => void) {
    // With no panel open, a call or a share that starts meanwhile would go unseen.
    function watched<Result>(work: Promise<Result>): Promise<Result> {
      watchDuring(work);
      return work;
    }
    this.actor = createActor(resetMachine, {
      input: {
        isFree: () => watched(steps.isFree()),
        reset: (signal) => watched(steps.reset(signal)),
      },
    });
  }

  start(): void {
    this.actor.start();
  }

  touch(): void {
    if (this.actor.getSnapshot().context.afterMs !== null) this.send({ type: 'touched' });
  }

  update(parts: Parts, option: RoomOptions['reset'] | undefined): void {
    // An unknown state is no proof that a call has ended.
    this.busy = isInUse(parts) || (this.busy && parts.calls === null);
    const afterMs = option ? option.minutes * 60_000 : null;
    this.send({ type: 'changed', busy: this.busy, afterMs });
  }

  close(): void {
    this.actor.stop();
  }

  private send(event: ResetEvent): void {
    if (this.actor.getSnapshot().status === 'active') this.actor.send(event);
  }
}
