import { assign, fromPromise, setup } from 'xstate';
import type { Call } from '../../videoos/operation.ts';
import { sendTone } from './inCallRequests.ts';

interface Context {
  call: Call;
  /** Keys to send. As on a phone, `,` is a pause, and `;` waits for the event `resume`. */
  waiting: string;
  sent: string;
  error?: unknown;
}

const PAUSE_MS = 2000;

/** Sends keypad tones one at a time, so that a passcode arrives in the order typed. */
export const tonesMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call; waiting?: string },
    events: {} as { type: 'press'; key: string } | { type: 'resume' },
  },
  actors: {
    play: fromPromise<unknown, Context>(({ input: { call, waiting }, signal }) =>
      sendTone({ call, signal }, waiting.charAt(0)),
    ),
  },
  actions: { advance: assign({ waiting: ({ context }) => context.waiting.slice(1) }) },
}).createMachine({
  id: 'tones',
  context: ({ input }) => ({ waiting: '', sent: '', ...input }),
  on: {
    press: {
      actions: assign({
        waiting: ({ context, event }) => context.waiting + event.key,
        error: undefined,
      }),
    },
  },
  initial: 'idle',
  states: {
    idle: {
      always: [
        { guard: ({ context }) => context.waiting.startsWith(','), target: 'pausing' },
        { guard: ({ context }) => context.waiting.startsWith(';'), target: 'offering' },
        { guard: ({ context }) => context.waiting !== '', target: 'playing' },
      ],
    },
    pausing: { after: { [PAUSE_MS]: { target: 'idle', actions: 'advance' } } },
    offering: { on: { resume: { target: 'idle', actions: 'advance' } } },
    playing: {
      invoke: {
        src: 'play',
        input: ({ context }) => context,
        onDone: {
          target: 'idle',
          actions: [
            assign({ sent: ({ context }) => context.sent + context.waiting.charAt(0) }),
            'advance',
          ],
        },
        // With one tone missing, the rest would be a wrong passcode, so they are dropped.
        onError: {
          target: 'idle',
          actions: assign({ waiting: '', error: ({ event }) => event.error }),
        },
      },
    },
  },
});
