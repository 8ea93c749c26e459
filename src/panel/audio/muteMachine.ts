import { assign, emit, enqueueActions, fromPromise, setup, type SnapshotFrom } from 'xstate';
import type { CallOptions } from '../../videoos/operation.ts';

interface Observation {
  /** What the device last said, or null while that is unknown or stale. */
  observed: boolean | null;
  /** How many states the gateway has sent so far. */
  replies: number;
}

export type MuteEvent = { type: 'tap' } | ({ type: 'observed' } & Observation);

/** `on` is muted or hidden. */
export type Shown = 'on' | 'off' | 'turningOn' | 'turningOff' | 'unknown';

export type Write = (on: boolean, options: CallOptions) => Promise<unknown>;

interface Context extends Observation {
  write: Write;
  /** The first reply that is surely newer than this panel's last unmute. */
  trustedFrom: number;
  sent: boolean;
  wanted: boolean;
}

// Just over the gateway's own wait for the device.
const WRITE_TIMEOUT_MS = 4500;
// Allows for a read-back over a slow link.
const CONFIRM_MS = 4500;

/** An old reply may still say "muted" after an unmute. That counts as unknown. */
const knownOf = ({ observed, replies, trustedFrom }: Context): boolean | null =>
  observed && replies < trustedFrom ? null : observed;

/** Mutes the microphone or hides the video. It says `on` only when the device has. */
export const muteMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'write' | keyof Observation>,
    events: {} as MuteEvent,
    emitted: {} as { type: 'failed'; wanted: boolean; error?: unknown } | { type: 'outdated' },
  },
  actors: {
    write: fromPromise<unknown, Context>(({ input }) =>
      input.write(input.sent, { timeoutMs: WRITE_TIMEOUT_MS }),
    ),
  },
  actions: {
    report: emit(({ context }, { error }: { error?: unknown }) => ({
      type: 'failed' as const,
      wanted: context.sent,
      error,
    })),
    // The next reply may have left the gateway before this unmute. The one after is asked for later.
    // This holds for a refused unmute too, since another panel's may have run in its place.
    noteEnd: enqueueActions(({ context, enqueue }) => {
      if (context.sent) return;
      enqueue.assign({ trustedFrom: context.replies + 2 });
      // Without a new request, a mute that follows would wait for the end of a long poll.
      enqueue.emit({ type: 'outdated' });
    }),
    // While the state is pending or unknown, a tap means mute. So a second tap never unmutes.
    wantOn: assign({ wanted: true }),
  },
  guards: {
    changedMind: ({ context }) => context.wanted !== context.sent,
    confirmed: ({ context }) => knownOf(context) === context.sent,
  },
}).createMachine({
  id: 'mute',
  context: ({ input }) => ({ ...input, trustedFrom: 0, sent: false, wanted: false }),
  on: {
    observed: { actions: assign(({ event: { observed, replies } }) => ({ observed, replies })) },
  },
  initial: 'settled',
  states: {
    settled: {
      on: {
        tap: { target: 'sending', actions: assign({ wanted: ({ context }) => !knownOf(context) }) },
      },
    },
    sending: {
      entry: assign({ sent: ({ context }) => context.wanted }),
      on: { tap: { actions: 'wantOn' } },
      invoke: {
        id: 'write',
        src: 'write',
        input: ({ context }) => context,
        onDone: { target: 'confirming', actions: 'noteEnd' },
        onError: [
          {
            guard: 'changedMind',
            target: 'sending',
            reenter: true,
            actions: 'noteEnd',
          },
          {
            target: 'settled',
            actions: ['noteEnd', { type: 'report', params: ({ event }) => event }],
          },
        ],
      },
    },
    confirming: {
      on: { tap: { actions: 'wantOn' } },
      always: [
        { guard: 'changedMind', target: 'sending' },
        { guard: 'confirmed', target: 'settled' },
      ],
      after: { [CONFIRM_MS]: { target: 'settled', actions: { type: 'report', params: {} } } },
    },
  },
});

export function shownOf({ value, context }: SnapshotFrom<typeof muteMachine>): Shown {
  if (value !== 'settled') return context.wanted ? 'turningOn' : 'turningOff';
  const known = knownOf(context);
  if (known === null) return 'unknown';
  return known ? 'on' : 'off';
}
