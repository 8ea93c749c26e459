import { assign, setup } from 'xstate';

interface Context {
  reload(): void;
  reset?(): void;
  crashes: number;
}

const PAUSE_MS = 1000;
const CALM_MS = 60_000;
const RELOAD_AFTER = 5;
const RELOAD_PAUSE_MS = 10_000;

/** Nobody is there to reload a wall panel, so after a render error it draws itself anew. */
export const recoveryMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'reload'>,
    events: {} as { type: 'crashed'; error: unknown; reset(): void },
  },
}).createMachine({
  id: 'recovery',
  context: ({ input }) => ({ ...input, crashes: 0 }),
  initial: 'running',
  states: {
    running: {
      on: {
        crashed: {
          target: 'pausing',
          actions: [
            ({ event }) => console.error(event.error),
            assign(({ context, event }) => ({ reset: event.reset, crashes: context.crashes + 1 })),
          ],
        },
      },
      after: { [CALM_MS]: { actions: assign({ crashes: 0 }) } },
    },
    pausing: {
      always: { guard: ({ context }) => context.crashes >= RELOAD_AFTER, target: 'givingUp' },
      after: { [PAUSE_MS]: { target: 'running', actions: ({ context }) => context.reset?.() } },
    },
    givingUp: { after: { [RELOAD_PAUSE_MS]: { actions: ({ context }) => context.reload() } } },
  },
});
