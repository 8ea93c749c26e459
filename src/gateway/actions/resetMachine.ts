import { assign, fromPromise, setup } from 'xstate';

export interface ResetSteps {
  /** Asks the device itself, since the polled state may be half a minute old. */
  isFree(): Promise<boolean>;
  /** The signal aborts when someone touches or uses the room. */
  reset(signal: AbortSignal): Promise<void>;
}

export type ResetEvent =
  | { type: 'touched' }
  /** `afterMs` is null while the room reset is off. */
  | { type: 'changed'; busy: boolean; afterMs: number | null };

interface Context {
  steps: ResetSteps;
  busy: boolean;
  afterMs: number | null;
}

/** Resets the room once, when it has had no use and no touch for long enough. */
export const resetMachine = setup({
  types: { context: {} as Context, input: {} as ResetSteps, events: {} as ResetEvent },
  actors: {
    isFree: fromPromise<boolean, ResetSteps>(({ input }) => input.isFree()),
    reset: fromPromise<void, ResetSteps>(({ input, signal }) => input.reset(signal)),
  },
  delays: { quiet: ({ context }) => context.afterMs ?? 0 },
}).createMachine({
  id: 'reset',
  context: ({ input }) => ({ steps: input, busy: false, afterMs: null }),
  on: {
    touched: '.waiting',
    changed: {
      guard: ({ context, event }) =>
        context.busy !== event.busy || context.afterMs !== event.afterMs,
      target: '.waiting',
      actions: assign(({ event: { busy, afterMs } }) => ({ busy, afterMs })),
    },
  },
  initial: 'waiting',
  states: {
    waiting: {
      always: {
        guard: ({ context }) => !context.busy && context.afterMs !== null,
        target: 'counting',
      },
    },
    counting: { after: { quiet: 'checking' } },
    checking: {
      invoke: {
        src: 'isFree',
        input: ({ context }) => context.steps,
        onDone: [{ guard: ({ event }) => event.output, target: 'resetting' }, 'counting'],
        onError: 'counting',
      },
    },
    resetting: {
      invoke: {
        src: 'reset',
        input: ({ context }) => context.steps,
        onDone: 'done',
        onError: 'done',
      },
    },
    done: {},
  },
});
