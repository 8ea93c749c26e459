import { assign, emit, fromPromise, setup } from 'xstate';
import { runScene } from '../../room/routes.ts';
import type { Scene, SceneStep } from '../../room/scenes.ts';
import type { Call } from '../../videoos/operation.ts';

interface Context {
  call: Call;
  scene?: Scene;
}

export interface Played {
  type: 'played';
  name: string;
  failed: SceneStep[];
  /** Where the gateway ran none of it. */
  error?: unknown;
}

/** Has the gateway play one scene at a time, so that two cannot mix. */
export const sceneMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as { type: 'play'; scene: Scene },
    emitted: {} as Played,
  },
  actors: {
    play: fromPromise<Played, Context>(async ({ input: { call, scene } }) => {
      const { id = '', name = '' } = scene ?? {};
      const outcome = await call(runScene, id).catch((error: unknown) => ({ failed: [], error }));
      return { type: 'played', name, ...outcome };
    }),
  },
}).createMachine({
  id: 'scene',
  context: ({ input }) => input,
  initial: 'idle',
  states: {
    idle: {
      entry: assign({ scene: undefined }),
      on: { play: { target: 'playing', actions: assign({ scene: ({ event }) => event.scene }) } },
    },
    playing: {
      invoke: {
        src: 'play',
        input: ({ context }) => context,
        onDone: { target: 'idle', actions: emit(({ event }) => event.output) },
      },
    },
  },
});
