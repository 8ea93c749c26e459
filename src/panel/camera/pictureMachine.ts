import { assign, fromPromise, setup } from 'xstate';
import type { Download } from '../../videoos/operation.ts';
import { reasonOf } from '../link/failure.ts';
import { toBlob } from '../link/toBlob.ts';

interface Context {
  fetch(signal: AbortSignal): Promise<Download>;
  picture?: Blob;
  error?: unknown;
  moving: boolean;
  askedAt: number;
  /** Quick frames still to come, since a camera travels on a little after its command. */
  quickFrames: number;
}

// From one request to the next, so the time that a picture takes does not lower the rate.
const MOVING_MS = 200;
const STILL_MS = 1000;
const QUICK_FRAMES = 8;
const RETRY_MS = 3000;
const UNSUPPORTED_MS = 60_000;

/** Fetches the camera's picture: quickly while it moves, slowly while it stands. */
export const pictureMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'fetch'>,
    events: {} as { type: 'moved'; moving: boolean },
  },
  actors: {
    fetch: fromPromise<Blob, Context>(async ({ input, signal }) =>
      toBlob(await input.fetch(signal)),
    ),
  },
  actions: {
    stamp: assign({ askedAt: () => Date.now() }),
    speedUp: assign({ moving: ({ event }) => event.moving, quickFrames: QUICK_FRAMES }),
  },
  delays: {
    rest: ({ context: { error, moving, askedAt, quickFrames } }) => {
      if (error) return reasonOf(error) === 'unsupported' ? UNSUPPORTED_MS : RETRY_MS;
      const period = moving || quickFrames > 0 ? MOVING_MS : STILL_MS;
      return Math.max(0, period - Math.abs(Date.now() - askedAt));
    },
  },
}).createMachine({
  id: 'picture',
  context: ({ input }) => ({ ...input, moving: false, askedAt: 0, quickFrames: 0 }),
  on: { moved: { actions: 'speedUp' } },
  initial: 'fetching',
  states: {
    fetching: {
      entry: 'stamp',
      invoke: {
        src: 'fetch',
        input: ({ context }) => context,
        onDone: {
          target: 'resting',
          actions: assign(({ context, event }) => ({
            picture: event.output,
            error: undefined,
            quickFrames: Math.max(0, context.quickFrames - 1),
          })),
        },
        onError: {
          target: 'resting',
          actions: assign({ picture: undefined, error: ({ event }) => event.error }),
        },
      },
    },
    resting: {
      after: { rest: 'fetching' },
      on: {
        // Waits a moment, so that the move command reaches the device first.
        moved: {
          guard: ({ context }) => !context.error && !context.moving && context.quickFrames === 0,
          target: 'resting',
          reenter: true,
          actions: ['speedUp', 'stamp'],
        },
      },
    },
  },
});
