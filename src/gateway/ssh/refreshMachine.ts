import { assign, fromPromise, setup } from 'xstate';

export interface RefreshInput {
  readSettings(): Promise<void>;
  isWatched(): boolean;
}

// A flood of events must leave the command line free for presenters.
const REST_MS = 1000;
const WAIT_MS = 3000;

/** No event announces most settings, so they are read in rounds while a panel is open. */
export const refreshMachine = setup({
  types: {
    context: {} as RefreshInput & { isOutdated: boolean },
    input: {} as RefreshInput,
    events: {} as { type: 'outdated' },
  },
  actors: { read: fromPromise<void, RefreshInput>(({ input }) => input.readSettings()) },
}).createMachine({
  id: 'refresh',
  context: ({ input }) => ({ ...input, isOutdated: false }),
  on: { outdated: { actions: assign({ isOutdated: true }) } },
  initial: 'waiting',
  states: {
    waiting: {
      always: { guard: ({ context }) => context.isOutdated, target: 'reading' },
      after: { [WAIT_MS]: { guard: ({ context }) => context.isWatched(), target: 'reading' } },
    },
    reading: {
      entry: assign({ isOutdated: false }),
      invoke: {
        src: 'read',
        input: ({ context }) => context,
        onDone: 'resting',
        onError: 'resting',
      },
    },
    resting: { after: { [REST_MS]: 'waiting' } },
  },
});
