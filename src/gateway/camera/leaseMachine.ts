import { assign, cancel, emit, fromPromise, raise, setup } from 'xstate';
import { DeviceError, type Direction, type MoveCommand } from '../../videoos/index.ts';

/** Sends one command to the camera, and resolves when the device acknowledges it. */
export type Move = (
  command: MoveCommand,
  options: { signal: AbortSignal; timeoutMs: number },
) => Promise<unknown>;

export type LeaseEvent =
  /** What the camera should be doing now; null is standing still. */
  | { type: 'want'; direction: Direction | null }
  /** The camera may be moving although this machine did not start it. */
  | { type: 'suspect'; direction: Direction }
  | { type: 'doubtOver' };

export type LeaseReport =
  | { type: 'started'; direction: Direction }
  | { type: 'stopped' }
  | { type: 'failed'; error: unknown };

interface Context {
  move: Move;
  wanted: Direction | null;
  /** Of the last start, which its stop must repeat. */
  sent: Direction;
  /** A start that went unanswered, and that the device may yet run. */
  doubted: Direction | null;
  failedStops: number;
}

const START_TIMEOUT_MS = 4000;
/** How long a released camera waits for its start to be answered, to keep the two in order. */
const ORDER_WAIT_MS = 1000;
// The first try gives up early, since the camera travels meanwhile. Later ones allow for a slow link.
const FIRST_STOP_TIMEOUT_MS = 1200;
const STOP_TIMEOUT_MS = 4400;
export const DOUBT_MS = 10_000;
const ECHO_MS = 500;
const HOPELESS_AFTER = 30;

/** A 5xx can follow a command that ran. */
const didNotRun = (error: unknown): boolean => error instanceof DeviceError && error.status < 500;

/** The device says that there is no such camera, so nothing is left to stop. */
function isGone(error: unknown, tries: number): boolean {
  if (!(error instanceof DeviceError)) return false;
  return error.status === 404 || ([400, 415].includes(error.status) && tries >= HOPELESS_AFTER);
}

/** Drives one camera to what is wanted: one command at a time, and every start ends in a stop. */
export const leaseMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { move: Move },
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
  },
  guards: { outdated: ({ context }) => context.wanted !== context.sent },
  actions: {
    // Whoever holds the control must press again: a move never begins long after its press.
    giveUp: assign({ wanted: null }),
    report: emit((_, { error }: { error: unknown }) => ({ type: 'failed' as const, error })),
  },
  delays: { retry: ({ context }) => Math.min(1000, 100 * context.failedStops) },
}).createMachine({
  id: 'lease',
  context: ({ input }) => ({
    ...input,
    wanted: null,
    sent: 'MOVE_LEFT',
    doubted: null,
    failedStops: 0,
  }),
  on: {
    want: { actions: assign({ wanted: ({ event }) => event.direction }) },
    doubtOver: { actions: assign({ doubted: null }) },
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
        [ECHO_MS]: {
          guard: ({ context }) => context.doubted !== null,
          target: 'stopping',
          actions: assign({ sent: ({ context }) => context.doubted ?? context.sent }),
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
            guard: ({ event }) => didNotRun(event.error),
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
        assign({ doubted: ({ context }) => context.sent }),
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
        onError: [
          {
            guard: ({ event, context }) => isGone(event.error, context.failedStops),
            target: 'stopped',
          },
          {
            target: 'retrying',
            actions: [
              assign({ failedStops: ({ context }) => context.failedStops + 1 }),
              'giveUp',
              { type: 'report', params: ({ event }) => event },
            ],
          },
        ],
      },
    },
    retrying: { after: { retry: 'stopping' } },
    stopped: { entry: [assign({ failedStops: 0 }), emit({ type: 'stopped' })], always: 'still' },
  },
});
