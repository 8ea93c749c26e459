import { assign, fromPromise, setup } from 'xstate';
import { act, playTone } from '../../videoos/areas/audio.ts';
import { isUnsupported } from '../../videoos/errors.ts';
import type { Call } from '../../videoos/operation.ts';

interface Context {
  call: Call;
  waiting: string;
  sent: string;
  error?: unknown;
}

/** Sends keypad tones one at a time, so that a passcode arrives in the order typed. */
export const tonesMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as { type: 'press'; key: string },
  },
  actors: {
    play: fromPromise<unknown, Context>(({ input: { call, waiting } }) => {
      const dtmfChar = waiting.charAt(0);
      // The route that clients use is not in the guide, so a device may have only the guide's.
      return call(playTone, { dtmfChar }).catch((error: unknown) => {
        if (!isUnsupported(error)) throw error;
        return call(act, { action: 'playDTMF', dtmfChar });
      });
    }),
  },
}).createMachine({
  id: 'tones',
  context: ({ input }) => ({ ...input, waiting: '', sent: '' }),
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
    idle: { always: { guard: ({ context }) => context.waiting !== '', target: 'playing' } },
    playing: {
      invoke: {
        src: 'play',
        input: ({ context }) => context,
        onDone: {
          target: 'idle',
          actions: assign(({ context: { sent, waiting } }) => ({
            sent: sent + waiting.charAt(0),
            waiting: waiting.slice(1),
          })),
        },
        // The rest would make a different passcode.
        onError: {
          target: 'idle',
          actions: assign({ waiting: '', error: ({ event }) => event.error }),
        },
      },
    },
  },
});
