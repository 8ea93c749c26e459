import { assign, cancel, emit, fromPromise, raise, setup } from 'xstate';
import type { Direction, MoveCommand } from '../../videoos/index.ts';
import { deviceDidNotRun } from '../problem.ts';

/** Sends one command to the camera, and resolves when the device acknowledges it. */
export type Move = (
  command: MoveCommand,
  options: { signal: AbortSignal; timeoutMs: number },
) => Promise<unknown>;

export interface Camera {
  move: Move;
  /** Whether a fresh list from the device shows that the camera is no longer there. */
  isGone(): Promise<boolean>;
}

export type LeaseEvent =
  /** What the camera should be doing now; null is standing still. */
  | { type: 'want'; direction: Direction | null }
  /** The camera may be moving although this machine did not start it. */
  | { type: 'suspect'; direction: Direction }
  | { type: 'doubtOver' };

export type LeaseReport =
  { type: 'started'; direction: Direction } | { type: 'failed'; error: unknown };

interface Context extends Camera {
  wanted: Direction | null;
  /** Of the last start, which its stop must repeat. */
  sent: Direction;
  /** Starts that went unanswered, and that the device may yet run. They are stopped in turn. */
  doubted: Direction[];
  failedStops: number;
}

const START_TIMEOUT_MS = 4000;
/** How long a released camera waits for its start to be answered, to keep the two in order. */
const ORDER_WAIT_MS = 1000;
// The first try gives up early, since the camera moves meanwhile. Later ones allow for a slow link.
const FIRST_STOP_TIMEOUT_MS = 1200;
const STOP_TIMEOUT_MS = 4400;
const DOUBT_MS = 10_000;
const DOUBTED_STOP_EVERY_MS = 500;
const LIST_EVERY_MS = 2000;

/** Drives one camera to what is wanted: one command at a time, and every start ends in a stop. */
export const leaseMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Camera,
    events: {} as LeaseEvent,
    emitted: {} as LeaseReport,
  },
  actors: {
    start: fromPromise<unknown, Context>(({ input: { move, sent }, signal }) =>
      move({ action: 'moveStart', direction: sent }, { signal, timeoutMs: START_TIMEOUT_MS }),
    ),
    stop: fromPromise<unknown, Context>(({ input: { move, sent, failedStops }, signal }) => {
      const timeoutMs = failedStops === 0 ? FIRST_STOP_TIMEOUT_MS : STOP_TIMEOUT_MS;
      return move({ action: 'moveStop', direction: sent }, { signal, timeoutMs });
    }),
    isGone: fromPromise<boolean, Context>(({ input }) => input.isGone()),
  },
  guards: { outdated: ({ context }) => context.wanted !== context.sent },
  actions: {
    // Whoever holds the control must press again: a move never begins long after its press.
    giveUp: assign({ wanted: null }),
    doubt: assign(({ context: { doubted, sent } }) => ({
      doubted: [...doubted.filter((direction) => direction !== sent), sent],
    })),
    countFailure: assign({ failedStops: ({ context }) => context.failedStops + 1 }),
    report: emit((_, { error }: { error: unknown }) => ({ type: 'failed' as const, error })),
  },
  delays: { retry: ({ context }) => Math.min(1000, 100 * context.failedStops) },
}).createMachine({
  id: 'lease',
  context: ({ input }) => ({
    ...input,
    wanted: null,
    sent: 'MOVE_LEFT',
    doubted: [],
    failedStops: 0,
  }),
  on: {
    want: { actions: assign({ wanted: ({ event }) => event.direction }) },
    doubtOver: { actions: assign({ doubted: [] }) },
  },
  initial: 'still',
  states: {
    still: {
      always: {
        guard: ({ context }) => context.wanted !== null,
        target: 'starting',
        actions: assign({ sent: ({ context }) => context.wanted ?? context.sent }),
      },
      on: {
        suspect: { target: 'stopping', actions: assign({ sent: ({ event }) => event.direction }) },
      },
      after: {
        [DOUBTED_STOP_EVERY_MS]: {
          guard: ({ context }) => context.doubted.length > 0,
          target: 'stopping',
          actions: [assign({ sent: ({ context }) => context.doubted[0] ?? context.sent }), 'doubt'],
        },
      },
    },
    starting: {
      invoke: {
        id: 'start',
        src: 'start',
        input: ({ context }) => context,
        onDone: {
          target: 'moving',
          actions: emit(({ context }) => ({ type: 'started', direction: context.sent })),
        },
        onError: [
          {
            guard: ({ event }) => deviceDidNotRun(event.error),
            target: 'still',
            actions: ['giveUp', { type: 'report', params: ({ event }) => event }],
          },
          {
            target: 'unanswered',
            actions: ['giveUp', { type: 'report', params: ({ event }) => event }],
          },
        ],
      },
      initial: 'held',
      states: {
        held: { always: { guard: 'outdated', target: 'released' } },
        released: { after: { [ORDER_WAIT_MS]: '#lease.unanswered' } },
      },
    },
    unanswered: {
      entry: [
        'doubt',
        cancel('doubt'),
        raise({ type: 'doubtOver' }, { id: 'doubt', delay: DOUBT_MS }),
      ],
      always: 'stopping',
    },
    moving: { always: { guard: 'outdated', target: 'stopping' } },
    stopping: {
      invoke: {
        id: 'stop',
        src: 'stop',
        input: ({ context }) => context,
        onDone: 'stopped',
        onError: {
          target: 'repeating',
          actions: ['countFailure', 'giveUp', { type: 'report', params: ({ event }) => event }],
        },
      },
    },
    // No refusal ends this, not even a 404: a device that is busy or starting may say anything.
    repeating: {
      type: 'parallel',
      states: {
        stop: {
          initial: 'pausing',
          states: {
            pausing: { after: { retry: 'sending' } },
            sending: {
              invoke: {
                id: 'stop',
                src: 'stop',
                input: ({ context }) => context,
                onDone: '#lease.stopped',
                onError: {
                  target: 'pausing',
                  actions: [
                    'countFailure',
                    'giveUp',
                    { type: 'report', params: ({ event }) => event },
                  ],
                },
              },
            },
          },
        },
        list: {
          initial: 'reading',
          states: {
            reading: {
              invoke: {
                id: 'isGone',
                src: 'isGone',
                input: ({ context }) => context,
                onDone: [
                  { guard: ({ event }) => event.output, target: '#lease.stopped' },
                  'pausing',
                ],
                onError: 'pausing',
              },
            },
            pausing: { after: { [LIST_EVERY_MS]: 'reading' } },
          },
        },
      },
    },
    stopped: { entry: assign({ failedStops: 0 }), always: 'still' },
  },
});
