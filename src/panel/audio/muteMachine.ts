import { and, assign, emit, fromPromise, setup, type SnapshotFrom } from 'xstate';
import type { CallOptions } from '../../videoos/operation.ts';
import { didNotRun } from '../link/failure.ts';

export type MuteEvent =
  | { type: 'tap' }
  /** What the device last said, or null while that is unknown or stale. */
  | { type: 'observed'; on: boolean | null };

/** `on` is muted or hidden. */
export type Shown = 'on' | 'off' | 'turningOn' | 'turningOff' | 'unknown';

export type Write = (on: boolean, options: CallOptions) => Promise<unknown>;

interface Context {
  write: Write;
  observed: boolean | null;
  /** An unmute has left that no poll has shown yet, so an `observed` of true may be from before it. */
  stale: boolean;
  sent: boolean;
  wanted: boolean;
}

// Just over the gateway's own wait for the device.
const WRITE_TIMEOUT_MS = 4500;
// Allows for a read-back over a slow link.
const CONFIRM_MS = 4500;
// As long as a stale state can pass for a fresh one.
const DOUBT_MS = 3000;

/** Mutes the microphone or hides the video. It says `on` only when the device has. */
export const muteMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'write' | 'observed'>,
    events: {} as MuteEvent,
    emitted: {} as { type: 'failed'; wanted: boolean; error?: unknown },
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
    // A tap in any doubt is a request for privacy. So an impatient second tap never unmutes.
    wantOn: assign({ wanted: true }),
  },
  guards: {
    changedMind: ({ context }) => context.wanted !== context.sent,
    agreed: ({ context }) => context.observed === context.sent,
  },
}).createMachine({
  id: 'mute',
  context: ({ input }) => ({ ...input, stale: false, sent: false, wanted: false }),
  on: {
    observed: {
      actions: assign(({ context, event: { on } }) => ({
        observed: on,
        stale: context.stale && on !== false,
      })),
    },
  },
  initial: 'settled',
  states: {
    settled: {
      on: {
        tap: {
          target: 'sending',
          actions: assign(({ context: { observed } }) => ({
            wanted: !observed,
            stale: !!observed,
          })),
        },
      },
    },
    sending: {
      entry: assign({ sent: ({ context }) => context.wanted }),
      on: { tap: { actions: 'wantOn' } },
      invoke: {
        id: 'write',
        src: 'write',
        input: ({ context }) => context,
        onDone: 'confirming',
        onError: [
          { guard: 'changedMind', target: 'sending', reenter: true },
          {
            guard: ({ context, event }) => (context.sent ? !context.stale : didNotRun(event.error)),
            target: 'settled',
            actions: { type: 'report', params: ({ event }) => event },
          },
          { target: 'doubting', actions: { type: 'report', params: ({ event }) => event } },
        ],
      },
    },
    confirming: {
      on: { tap: { actions: 'wantOn' } },
      always: [
        { guard: 'changedMind', target: 'sending' },
        { guard: and(['agreed', ({ context }) => !context.stale]), target: 'settled' },
      ],
      after: {
        [CONFIRM_MS]: [
          { guard: 'agreed', target: 'settled' },
          { target: 'settled', actions: { type: 'report', params: {} } },
        ],
      },
    },
    // An unmute whose reply was lost may have run.
    doubting: {
      on: { tap: { target: 'sending', actions: 'wantOn' } },
      always: { guard: ({ context }) => context.observed === false, target: 'settled' },
      after: { [DOUBT_MS]: 'settled' },
    },
  },
});

export function shownOf({ value, context }: SnapshotFrom<typeof muteMachine>): Shown {
  if (value === 'sending' || value === 'confirming') {
    return context.wanted ? 'turningOn' : 'turningOff';
  }
  if (value === 'doubting' || context.observed === null) return 'unknown';
  return context.observed ? 'on' : 'off';
}
