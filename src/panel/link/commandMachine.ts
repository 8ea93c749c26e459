import { assign, fromPromise, setup } from 'xstate';
import type { Call } from '../../videoos/operation.ts';

/** One or a few requests that belong together. */
export type Work<Result = unknown> = (call: Call, signal: AbortSignal) => Promise<Result>;

export interface Command {
  /** Tells several commands of one machine apart while they run. */
  name?: string;
  work: Work;
  onDone?(result: unknown): void;
  onError?(error: unknown): void;
}

interface Context {
  call: Call;
  command?: Command;
  error?: unknown;
}

/** Runs a command once. A second tap while it runs does nothing, and nothing is repeated. */
export const commandMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as { type: 'run'; command: Command } | { type: 'clear' },
  },
  actors: {
    work: fromPromise<unknown, Context>(async ({ input: { call, command }, signal }) =>
      // Reported from here, so that a failure is heard even if its button has left the screen.
      command?.work(call, signal).catch((error: unknown) => {
        if (error !== signal.reason) command.onError?.(error);
        throw error;
      }),
    ),
  },
}).createMachine({
  id: 'command',
  context: ({ input }) => input,
  initial: 'idle',
  states: {
    idle: {
      on: {
        run: {
          target: 'running',
          actions: assign({ command: ({ event }) => event.command, error: undefined }),
        },
        clear: { actions: assign({ error: undefined }) },
      },
    },
    running: {
      invoke: {
        src: 'work',
        input: ({ context }) => context,
        onDone: {
          target: 'idle',
          actions: ({ context, event }) => context.command?.onDone?.(event.output),
        },
        onError: { target: 'idle', actions: assign({ error: ({ event }) => event.error }) },
      },
    },
  },
});
