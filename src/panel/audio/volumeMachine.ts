import { assign, emit, fromPromise, setup, type SnapshotFrom } from 'xstate';
import type { Call } from '../../videoos/operation.ts';
import { changeVolume } from './requests.ts';

export type VolumeEvent =
  | { type: 'set'; volume: number }
  | { type: 'held'; held: boolean }
  | { type: 'observed'; volume: number | null }
  /** The link is down, and nothing may be kept for when it is back. */
  | { type: 'offline' };

interface Context {
  call: Call;
  observed: number | null;
  /** What the finger asked for, until the device has it. */
  wanted: number | null;
  sent: number;
  /** What the volume has been since the slider was at rest. A stale poll can report any of it. */
  earlier: (number | null)[];
  held: boolean;
}

const THROTTLE_MS = 80;
const TIMEOUT_MS = 4500;
// A device may round the volume, and never report the value that was sent.
const SETTLE_MS = 1500;

/** One write at a time, always of the newest value. The slider follows the device only at rest. */
export const volumeMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'observed'>,
    events: {} as VolumeEvent,
    emitted: {} as { type: 'failed'; error: unknown },
  },
  actors: {
    write: fromPromise<unknown, Context>(({ input: { call, sent } }) =>
      changeVolume(call, sent, { timeoutMs: TIMEOUT_MS }),
    ),
  },
  guards: { outdated: ({ context: { wanted, sent } }) => wanted !== null && wanted !== sent },
}).createMachine({
  id: 'volume',
  context: ({ input }) => ({ ...input, wanted: null, sent: 0, earlier: [], held: false }),
  on: {
    set: { actions: assign({ wanted: ({ event }) => event.volume }) },
    held: { actions: assign({ held: ({ event }) => event.held }) },
    observed: { actions: assign({ observed: ({ event }) => event.volume }) },
    offline: { actions: assign({ wanted: null, held: false }) },
  },
  initial: 'following',
  states: {
    following: {
      entry: assign({ wanted: null, earlier: [] }),
      always: { guard: ({ context }) => context.wanted !== null, target: 'sending' },
    },
    sending: {
      entry: assign(({ context: { wanted, sent, earlier, observed } }) => ({
        sent: wanted ?? sent,
        earlier: [...earlier, earlier.length ? sent : observed],
      })),
      invoke: {
        id: 'write',
        src: 'write',
        input: ({ context }) => context,
        onDone: 'throttling',
        onError: [
          // Sends at once. In a pause the finger could return to the failed value, unnoticed.
          { guard: 'outdated', target: 'sending', reenter: true },
          {
            target: 'failed',
            actions: emit(({ event }) => ({ type: 'failed', error: event.error })),
          },
        ],
      },
    },
    throttling: { after: { [THROTTLE_MS]: 'underFinger' } },
    failed: {
      always: [
        { guard: 'outdated', target: 'sending' },
        { guard: ({ context }) => !context.held, target: 'following' },
      ],
    },
    underFinger: {
      always: [
        { guard: 'outdated', target: 'sending' },
        { guard: ({ context }) => !context.held, target: 'settling' },
      ],
    },
    settling: {
      always: [
        { guard: 'outdated', target: 'sending' },
        { guard: ({ context }) => context.held, target: 'underFinger' },
        {
          guard: ({ context: { observed, sent, earlier } }) =>
            observed === sent && !earlier.includes(sent),
          target: 'following',
        },
      ],
      after: { [SETTLE_MS]: 'following' },
    },
  },
});

export function volumeOf({ context }: SnapshotFrom<typeof volumeMachine>): number | null {
  return context.wanted ?? context.observed;
}
