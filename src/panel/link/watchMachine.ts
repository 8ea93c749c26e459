import { assign, fromPromise, setup } from 'xstate';
import type { Call } from '../../videoos/operation.ts';
import type { RequestDeps } from './requestDeps.ts';

/** A request that is repeated. It also gets its last result, unless the last try failed. */
export type RepeatedRequest<Args extends unknown[] = unknown[], Value = unknown> = (
  context: RequestDeps & { previous?: Value },
  ...args: Args
) => Promise<Value>;

export interface WatchInput {
  call: Call;
  read: RepeatedRequest;
  args: unknown[];
  /** Default: read once. */
  everyMs?: number;
}

interface Context extends WatchInput {
  value?: unknown;
  error?: unknown;
}

const RETRY_MS = 3000;

/** Reads something that is not in the room's state, only while it is on screen. */
export const watchMachine = setup({
  types: { context: {} as Context, input: {} as WatchInput, events: {} as { type: 'refresh' } },
  actors: {
    read: fromPromise<unknown, Context>(({ input: { call, read, args, value }, signal }) =>
      read({ call, signal, previous: value }, ...args),
    ),
  },
  delays: { rest: ({ context }) => context.everyMs ?? 0 },
}).createMachine({
  id: 'watch',
  context: ({ input }) => input,
  on: { refresh: '.reading' },
  initial: 'reading',
  states: {
    reading: {
      invoke: {
        src: 'read',
        input: ({ context }) => context,
        onDone: {
          target: 'resting',
          actions: assign({ value: ({ event }) => event.output, error: undefined }),
        },
        onError: {
          target: 'failed',
          actions: assign({ value: undefined, error: ({ event }) => event.error }),
        },
      },
    },
    resting: {
      always: { guard: ({ context }) => context.everyMs === undefined, target: 'done' },
      after: { rest: 'reading' },
    },
    failed: { after: { [RETRY_MS]: 'reading' } },
    done: {},
  },
});
