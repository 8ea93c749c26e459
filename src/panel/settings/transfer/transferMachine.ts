import { assign, fromCallback, setup } from 'xstate';
import type { Call } from '../../../videoos/operation.ts';

export interface Step {
  text: string;
  /** From 0 to 1, where the total is known. */
  fraction?: number;
}

/** What to tell the user at the end. */
export interface Ending {
  text: string;
  danger?: boolean;
}

export type Transfer = (
  call: Call,
  signal: AbortSignal,
  report: (step: Step) => void,
) => Promise<Ending>;

interface Context {
  call: Call;
  transfer: Transfer;
  step?: Step;
  ending?: Ending;
  error?: unknown;
}

type TransferEvent =
  | { type: 'stepped'; step: Step }
  | { type: 'ended'; ending: Ending }
  | { type: 'failed'; error: unknown }
  | { type: 'again' };

/** Moves one file to or from the device, with progress. Stopping the machine cancels it. */
export const transferMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'transfer'>,
    events: {} as TransferEvent,
  },
  actors: {
    run: fromCallback<TransferEvent, Context>(({ input: { call, transfer }, sendBack }) => {
      const running = new AbortController();
      transfer(call, running.signal, (step) => sendBack({ type: 'stepped', step })).then(
        (ending) => sendBack({ type: 'ended', ending }),
        (error: unknown) => sendBack({ type: 'failed', error }),
      );
      return () => running.abort();
    }),
  },
}).createMachine({
  id: 'transfer',
  context: ({ input }) => input,
  initial: 'running',
  states: {
    running: {
      entry: assign({ step: undefined, error: undefined }),
      invoke: { src: 'run', input: ({ context }) => context },
      on: {
        stepped: { actions: assign({ step: ({ event }) => event.step }) },
        ended: { target: 'ended', actions: assign({ ending: ({ event }) => event.ending }) },
        failed: { target: 'failed', actions: assign({ error: ({ event }) => event.error }) },
      },
    },
    ended: {},
    failed: { on: { again: 'running' } },
  },
});
