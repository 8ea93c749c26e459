import { assign, fromPromise, setup } from 'xstate';
import type { Download } from '../../videoos/operation.ts';
import { reasonOf } from '../link/failure.ts';
import { toBlob } from '../link/toBlob.ts';

interface Context {
  fetch(signal: AbortSignal): Promise<Download>;
  picture?: Blob;
  error?: unknown;
  moving: boolean;
  /** Quick frames still to come, since a camera travels on a little after its command. */
  afterglow: number;
}

const MOVING_MS = 200;
const STILL_MS = 1500;
const AFTERGLOW_FRAMES = 8;
const RETRY_MS = 3000;
const UNSUPPORTED_MS = 60_000;

/** Fetches the camera's picture: quickly while it moves, slowly while it stands. */
export const pictureMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'fetch'>,
    events: {} as { type: 'stirred'; moving: boolean },
  },
  actors: {
    fetch: fromPromise<Blob, Context>(async ({ input, signal }) =>
      toBlob(await input.fetch(signal)),
    ),
  },
  actions: {
    stir: assign({ moving: ({ event }) => event.moving, afterglow: AFTERGLOW_FRAMES }),
  },
  delays: {
    rest: ({ context: { error, moving, afterglow } }) => {
      if (error) return reasonOf(error) === 'unsupported' ? UNSUPPORTED_MS : RETRY_MS;
      return moving || afterglow > 0 ? MOVING_MS : STILL_MS;
    },
  },
}).createMachine({
  id: 'picture',
  context: ({ input }) => ({ ...input, moving: false, afterglow: 0 }),
  on: {
    stirred: [
      // Not at once: the camera's own command goes first.
      {
        guard: ({ context }) => !context.error && !context.moving && context.afterglow === 0,
        target: '.resting',
        actions: 'stir',
      },
      { actions: 'stir' },
    ],
  },
  initial: 'fetching',
  states: {
    fetching: {
      invoke: {
        src: 'fetch',
        input: ({ context }) => context,
        onDone: {
          target: 'resting',
          actions: assign(({ context, event }) => ({
            picture: event.output,
            error: undefined,
            afterglow: Math.max(0, context.afterglow - 1),
          })),
        },
        onError: {
          target: 'resting',
          actions: assign({ picture: undefined, error: ({ event }) => event.error }),
        },
      },
    },
    resting: { after: { rest: 'fetching' } },
  },
});
