import { assign, fromCallback, setup } from 'xstate';
import type { Call } from '../../../videoos/operation.ts';
import {
  runTransfer,
  type TransferResult,
  type TransferProgress,
  type Transfer,
} from './requests.ts';

interface Context {
  call: Call;
  transfer: Transfer;
  progress?: TransferProgress;
  result?: TransferResult;
  error?: unknown;
}

type TransferEvent =
  | { type: 'progressed'; progress: TransferProgress }
  | { type: 'ended'; result: TransferResult }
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
      const report = (progress: TransferProgress): void =>
        sendBack({ type: 'progressed', progress });
      runTransfer({ call, signal: running.signal, report }, transfer).then(
        (result) => sendBack({ type: 'ended', result }),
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
      entry: assign({ progress: undefined, error: undefined }),
      invoke: { src: 'run', input: ({ context }) => context },
      on: {
        progressed: { actions: assign({ progress: ({ event }) => event.progress }) },
        ended: { target: 'ended', actions: assign({ result: ({ event }) => event.result }) },
        failed: { target: 'failed', actions: assign({ error: ({ event }) => event.error }) },
      },
    },
    ended: {},
    failed: { on: { again: 'running' } },
  },
});
