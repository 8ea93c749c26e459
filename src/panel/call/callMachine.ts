import { and, assign, emit, fromPromise, setup, stateIn } from 'xstate';
import type { Party } from '../../room/calls.ts';
import { listRecent } from '../../videoos/areas/conferences.ts';
import type { Call } from '../../videoos/operation.ts';
import type { Work } from '../link/commandMachine.ts';
import { reasonOf } from '../link/failure.ts';

export type CallEvent =
  /** `name` is for the person at the panel. `work` is the request that places the call. */
  | { type: 'dial'; name: string; work: Work }
  /** Null while calls are unknown. */
  | { type: 'observed'; parties: Party[] | null }
  /** Someone at this panel hung up, answered or declined. */
  | { type: 'handled'; hungUp: boolean };

interface Context {
  call: Call;
  parties: Party[] | null;
  name: string;
  work?: Work;
  /** Who was listed before the dial, and so is not its result. */
  before: Party[];
  /** Of the request, where it failed. */
  error?: unknown;
  cause?: number | null;
}

// Longer than a read-back over a slow link. A call that is not listed by then has failed.
const APPEAR_MS = 5000;
// The request has already kept everyone waiting, and polls went on meanwhile.
const UNANSWERED_MS = 1500;
const SHIELD_MS = 600;
const LOG_TIMEOUT_MS = 1500;

/** The parties that the last dial brought. A device may reuse the id of a call that has ended. */
function dialled({ parties, before }: Context): Party[] {
  const isOld = (party: Party): boolean =>
    before.some((old) => old.id === party.id && (old.phase !== 'ended' || party.phase === 'ended'));
  return (parties ?? []).filter((party) => party.phase !== 'incoming' && !isOld(party));
}

const has = (context: Context, phase: Party['phase']): boolean =>
  dialled(context).some((party) => party.phase === phase);

/** Places a call once, follows it until it connects, and finds out why if it does not. */
export const callMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as CallEvent,
    emitted: {} as { type: 'placed' | 'connected' | 'failed' },
  },
  actors: {
    dial: fromPromise<unknown, Context>(async ({ input, signal }) =>
      input.work?.(input.call, signal),
    ),
    // A failed call may leave the list before any poll has seen its cause.
    findCause: fromPromise<number | null | undefined, Context>(async ({ input }) => {
      const listed = dialled(input).find((party) => party.cause)?.cause;
      if (listed || input.error) return listed;
      const [last] = await input.call(listRecent, { limit: 1 }, { timeoutMs: LOG_TIMEOUT_MS });
      return last?.outgoingCall && !last.connected ? last.causeCode : null;
    }),
  },
  actions: {
    begin: assign(({ context, event }) =>
      event.type === 'dial'
        ? {
            name: event.name,
            work: event.work,
            before: context.parties ?? [],
            error: undefined,
            cause: undefined,
          }
        : {},
    ),
    adopt: assign(({ context }) => {
      const ours = dialled(context).map((party) => party.id);
      return { error: undefined, before: context.before.filter(({ id }) => !ours.includes(id)) };
    }),
    noteError: assign((_, { error }: { error: unknown }) => ({ error })),
  },
  guards: {
    connected: ({ context }) => has(context, 'connected'),
    listed: ({ context }) => has(context, 'calling') || has(context, 'connected'),
    tapsOpen: stateIn({ taps: 'open' }),
    isAnother: ({ context, event }) => event.type === 'dial' && event.name !== context.name,
    ended: ({ context }) => has(context, 'ended'),
    over: ({ context }) => context.parties !== null && !has(context, 'calling'),
  },
  delays: { appear: ({ context }) => (context.error ? UNANSWERED_MS : APPEAR_MS) },
}).createMachine({
  id: 'call',
  context: ({ input }) => ({ ...input, parties: null, name: '', before: [] }),
  on: { observed: { actions: assign({ parties: ({ event }) => event.parties }) } },
  type: 'parallel',
  states: {
    attempt: {
      // A call can be listed, and hung up, before its request is answered.
      on: { handled: { guard: ({ event }) => event.hungUp, target: '.idle' } },
      initial: 'idle',
      states: {
        idle: { on: { dial: { guard: 'tapsOpen', target: 'requesting', actions: 'begin' } } },
        requesting: {
          tags: 'busy',
          invoke: {
            id: 'dial',
            src: 'dial',
            input: ({ context }) => context,
            onDone: 'awaiting',
            onError: [
              // Without an answer the call may be ringing all the same.
              {
                guard: ({ event }) => reasonOf(event.error) === 'silent',
                target: 'awaiting',
                actions: { type: 'noteError', params: ({ event }) => event },
              },
              { target: 'failed', actions: { type: 'noteError', params: ({ event }) => event } },
            ],
          },
        },
        awaiting: {
          tags: 'busy',
          always: [
            { guard: 'listed', target: 'ringing' },
            { guard: 'ended', target: 'explaining' },
          ],
          after: {
            appear: [
              // The device took it, and while calls are unknown nothing says that it failed.
              {
                guard: ({ context }) => !context.parties && !context.error,
                target: 'idle',
                actions: emit({ type: 'placed' }),
              },
              { target: 'explaining' },
            ],
          },
        },
        ringing: {
          entry: ['adopt', emit({ type: 'placed' })],
          always: [
            { guard: 'connected', target: 'idle', actions: emit({ type: 'connected' }) },
            { guard: 'over', target: 'explaining' },
          ],
          on: {
            dial: {
              guard: and(['tapsOpen', 'isAnother']),
              target: 'requesting',
              actions: 'begin',
            },
          },
        },
        explaining: {
          tags: 'busy',
          invoke: {
            id: 'findCause',
            src: 'findCause',
            input: ({ context }) => context,
            onDone: { target: 'failed', actions: assign({ cause: ({ event }) => event.output }) },
            onError: 'failed',
          },
        },
        failed: { entry: emit({ type: 'failed' }), always: 'idle' },
      },
    },
    // The second half of a double tap must do nothing, however fast the first was dealt with.
    taps: {
      initial: 'open',
      states: {
        open: { on: { dial: 'shielded', handled: 'shielded' } },
        shielded: { tags: 'shielded', after: { [SHIELD_MS]: 'open' } },
      },
    },
  },
});
