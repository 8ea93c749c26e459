import { assign, emit, fromPromise, setup } from 'xstate';
import { TONE_MS } from '../../../room/protocol.ts';
import { act, type Speaker } from '../../../videoos/areas/audio.ts';
import type { Call } from '../../../videoos/operation.ts';

interface Context {
  call: Call;
  speaker?: Speaker;
}

/** Plays a test tone on one speaker at a time. */
export const toneMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as { type: 'play'; speaker: Speaker } | { type: 'stop' },
    emitted: {} as { type: 'failed'; what: 'toneFailed' | 'stopFailed'; error: unknown },
  },
  actors: {
    start: fromPromise<void, Context>(({ input: { call, speaker } }) =>
      call(act, { action: 'playTestTone', speaker }),
    ),
    stop: fromPromise<void, Context>(({ input: { call, speaker } }) =>
      call(act, { action: 'stopPlayingTestTone', speaker }),
    ),
  },
}).createMachine({
  id: 'tone',
  context: ({ input }) => input,
  initial: 'quiet',
  states: {
    quiet: {
      entry: assign({ speaker: undefined }),
      on: {
        play: { target: 'starting', actions: assign({ speaker: ({ event }) => event.speaker }) },
      },
    },
    starting: {
      invoke: {
        src: 'start',
        input: ({ context }) => context,
        onDone: 'playing',
        onError: {
          target: 'quiet',
          actions: emit(({ event }) => ({
            type: 'failed',
            what: 'toneFailed',
            error: event.error,
          })),
        },
      },
    },
    playing: { on: { stop: 'stopping' }, after: { [TONE_MS]: 'quiet' } },
    stopping: {
      invoke: {
        src: 'stop',
        input: ({ context }) => context,
        onDone: 'quiet',
        onError: {
          target: 'quiet',
          actions: emit(({ event }) => ({
            type: 'failed',
            what: 'stopFailed',
            error: event.error,
          })),
        },
      },
    },
  },
});
