import { assign, emit, fromPromise, setup } from 'xstate';
import type { Call } from '../../videoos/operation.ts';
import type { Request } from './requestDeps.ts';

export interface CommandInput {
  call: Call;
  request: Request;
  /** Is called for each failure, even after the machine has stopped. */
  report?(error: unknown, args: unknown[]): void;
  /** How long a result is kept. Default: until the next run. */
  keepMs?: number;
}

interface Context extends CommandInput {
  args: unknown[];
  result?: unknown;
  error?: unknown;
}

/** Runs a request once. A second tap while it runs does nothing, and nothing is repeated. */
export const commandMachine = setup({
  types: {
    context: {} as Context,
    input: {} as CommandInput,
    events: {} as { type: 'run'; args: unknown[] } | { type: 'clear' },
    emitted: {} as
      { type: 'done'; result: unknown; args: unknown[] } | { type: 'failed' | 'expired' },
  },
  actors: {
    request: fromPromise<unknown, Context>(({ input: { call, request, args, report }, signal }) =>
      request({ call, signal }, ...args).catch((error: unknown) => {
        if (error !== signal.reason) report?.(error, args);
        throw error;
      }),
    ),
  },
  actions: { clear: assign({ result: undefined, error: undefined }) },
  delays: { keep: ({ context }) => context.keepMs ?? 0 },
}).createMachine({
  id: 'command',
  context: ({ input }) => ({ ...input, args: [] }),
  initial: 'idle',
  states: {
    idle: {
      on: {
        run: { target: 'running', actions: ['clear', assign({ args: ({ event }) => event.args })] },
        clear: { target: '.resting', actions: 'clear' },
      },
      initial: 'resting',
      states: {
        resting: {},
        keeping: {
          always: { guard: ({ context }) => context.keepMs === undefined, target: 'resting' },
          after: { keep: { target: 'resting', actions: ['clear', emit({ type: 'expired' })] } },
        },
      },
    },
    running: {
      invoke: {
        src: 'request',
        input: ({ context }) => context,
        onDone: {
          target: 'idle.keeping',
          actions: [
            assign({ result: ({ event }) => event.output }),
            emit(({ context: { result, args } }) => ({ type: 'done', result, args })),
          ],
        },
        onError: {
          target: 'idle',
          actions: [assign({ error: ({ event }) => event.error }), emit({ type: 'failed' })],
        },
      },
    },
  },
});
