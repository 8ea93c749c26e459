import { assign, fromPromise, setup } from 'xstate';
import {
  nameOf,
  stopAll,
  type OpenMove,
  type StopAllDeps,
  type StopAllOutcome,
} from './stopAll.ts';

interface Input extends StopAllDeps {
  /** Those whose start may still be on its way, and arrive after their stop. */
  lateMoves?(): OpenMove[];
}

interface Context extends Input {
  accepted: Set<string>;
  /** Tries that the device was there for, and that did not finish. */
  unfinished: number;
  triedAt: number;
}

const RETRY_MS = 2000;
// A device that refuses for this long, as one in another mode may, is asked only seldom.
export const QUICK_TRIES = 30;
const SELDOM_MS = 60_000;
// No request is taken to run later than this.
const LATE_START_MS = 6500;

/** Stops whatever an earlier gateway or room may have left moving, however long that takes. */
export const cameraRecoveryMachine = setup({
  types: { context: {} as Context, input: {} as Input },
  actors: {
    stopAll: fromPromise<StopAllOutcome, Context>(({ input, signal }) =>
      stopAll(input, input.accepted, signal),
    ),
  },
  delays: {
    lateStarts: ({ context }) => Math.max(0, context.triedAt + LATE_START_MS - performance.now()),
    retry: ({ context: { unfinished, triedAt } }) =>
      Math.max(0, triedAt + (unfinished < QUICK_TRIES ? RETRY_MS : SELDOM_MS) - performance.now()),
  },
}).createMachine({
  id: 'cameraRecovery',
  context: ({ input }) => ({ ...input, accepted: new Set(), unfinished: 0, triedAt: 0 }),
  initial: 'stopping',
  states: {
    stopping: {
      entry: assign({ triedAt: () => performance.now() }),
      invoke: {
        src: 'stopAll',
        input: ({ context }) => context,
        onDone: [
          {
            guard: ({ context, event }) =>
              event.output === 'done' && !!context.lateMoves?.().length,
            target: 'awaitingLateStarts',
          },
          { guard: ({ event }) => event.output === 'done', target: 'done' },
          {
            target: 'pausing',
            actions: assign({
              unfinished: ({ context, event }) =>
                event.output === 'away' ? 0 : context.unfinished + 1,
            }),
          },
        ],
        onError: 'pausing',
      },
    },
    pausing: { after: { retry: 'stopping' } },
    awaitingLateStarts: {
      tags: 'stopped',
      after: { lateStarts: 'stopping' },
      exit: assign(({ context: { accepted, lateMoves } }) => {
        const again = lateMoves?.().map(nameOf);
        const others = [...accepted].filter((name) => !again?.includes(name));
        return { accepted: new Set(others), lateMoves: undefined };
      }),
    },
    done: { type: 'final', tags: 'stopped' },
  },
});
