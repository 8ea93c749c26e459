import { and, assign, emit, fromPromise, or, setup, stateIn } from 'xstate';
import type { Party } from '../../room/calls.ts';
import type { Call } from '../../videoos/operation.ts';
import { reasonOf, wasRejected } from '../link/failure.ts';
import { hangUp, placeCall, readLastCause, respond, type Destination } from './requests.ts';

/** A call that someone at the panel asks for. */
export interface Attempt {
  /** Whom it calls, in words that are fit to show. */
  name: string;
  to: Destination;
  /** What to send once it connects. See `tonesMachine`. */
  tones?: string;
  /** It goes to a meeting service, which takes it only if the host has a room connector. */
  viaConnector?: boolean;
}

export type CallEvent =
  | { type: 'dial'; attempt: Attempt }
  | { type: 'hangUp' }
  /** Answers or declines the incoming call with this id. */
  | { type: 'respond'; id: string; answer: boolean }
  /** Someone at this panel dropped one party. */
  | { type: 'dropped'; party: Party }
  /** A tap elsewhere has changed the screen, so taps are ignored for a moment. */
  | { type: 'shield' }
  /** Null while calls are unknown. */
  | { type: 'observed'; parties: Party[] | null };

type Emitted =
  | { type: 'placed' | 'failed' | 'unanswered' | 'responding' }
  | { type: 'connected'; party: Party | undefined }
  | { type: 'hangUpFailed'; error: unknown };

interface CallerResponse {
  id: string;
  answer: boolean;
  error?: unknown;
}

interface Context {
  call: Call;
  parties: Party[] | null;
  attempt?: Attempt;
  /** Parties that the dial did not bring: they were listed before it, or have called in since. */
  others: Party[];
  /** Why the dial's request failed. */
  error?: unknown;
  cause?: number | null;
  response?: CallerResponse;
}

// The gateway gives up within 4.4 s. This reports within 5 s even if its reply is lost.
const REPLY_MS = 4700;
// Longer than a read-back over a slow link. A call that is not listed by then has failed.
const APPEAR_MS = 5000;
const SHIELD_MS = 600;

const inPhase = (parties: Party[] | null, ...phases: Party['phase'][]): Party[] =>
  (parties ?? []).filter(({ phase }) => phases.includes(phase));

/** The parties that the last dial brought. A device may reuse the id of a call that has ended. */
function dialled({ parties, others }: Context, ...phases: Party['phase'][]): Party[] {
  const isOther = (party: Party): boolean =>
    others.some((old) => old.id === party.id && (old.phase !== 'ended' || party.phase === 'ended'));
  return inPhase(parties, ...phases).filter((party) => !isOther(party));
}

const onTheLine = ({ parties }: Context): Party[] => inPhase(parties, 'calling', 'connected');

/** Places, answers and ends calls, once for each tap. It follows a dial until that connects or fails. */
export const callMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as CallEvent,
    emitted: {} as Emitted,
  },
  actors: {
    dial: fromPromise<unknown, Context>(
      async ({ input: { call, attempt }, signal }) =>
        attempt && placeCall({ call, signal }, attempt.to),
    ),
    // A failed call may leave the list before any poll has seen its cause.
    findCause: fromPromise<number | undefined, Context>(
      async ({ input, signal }) =>
        dialled(input, 'calling', 'ended').find((party) => party.cause)?.cause ??
        readLastCause({ call: input.call, signal }),
    ),
    hangUp: fromPromise<unknown, Context>(({ input, signal }) =>
      hangUp({ call: input.call, signal }, [
        ...new Set(onTheLine(input).map((party) => party.conferenceId)),
      ]),
    ),
    respond: fromPromise<unknown, Context>(
      async ({ input: { call, response }, signal }) =>
        response && respond({ call, signal }, response.id, response.answer),
    ),
  },
  actions: {
    begin: assign(({ context, event }) =>
      event.type === 'dial'
        ? {
            attempt: event.attempt,
            others: context.parties ?? [],
            error: undefined,
            cause: undefined,
          }
        : {},
    ),
    adopt: assign(({ context }) => {
      const ours = dialled(context, 'calling', 'connected').map((party) => party.id);
      return { others: context.others.filter(({ id }) => !ours.includes(id)) };
    }),
  },
  guards: {
    connected: ({ context }) => dialled(context, 'connected').length > 0,
    listed: ({ context }) => dialled(context, 'calling', 'connected').length > 0,
    ended: ({ context }) => dialled(context, 'ended').length > 0,
    over: ({ context }) => context.parties !== null && dialled(context, 'calling').length === 0,
    tapsOpen: stateIn({ taps: 'open' }),
    isAnother: ({ context, event }) =>
      event.type === 'dial' && event.attempt.name !== context.attempt?.name,
  },
}).createMachine({
  id: 'call',
  context: ({ input }) => ({ ...input, parties: null, others: [] }),
  on: {
    observed: {
      actions: assign(({ context: { others }, event: { parties } }) => {
        const callers = inPhase(parties, 'incoming');
        const rest = others.filter(({ id }) => !callers.some((caller) => caller.id === id));
        return { parties, others: [...rest, ...callers] };
      }),
    },
  },
  type: 'parallel',
  states: {
    attempt: {
      // A call can be listed, and hung up, before its request is answered.
      on: {
        hangUp: '.idle',
        dropped: { guard: ({ event }) => event.party.phase === 'calling', target: '.idle' },
      },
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
              {
                guard: ({ event: { error } }) =>
                  reasonOf(error) === 'silent' && !wasRejected(error),
                target: 'unanswered',
              },
              { target: 'failed', actions: assign({ error: ({ event }) => event.error }) },
            ],
          },
          after: { [REPLY_MS]: 'unanswered' },
        },
        awaiting: {
          tags: 'busy',
          always: [
            { guard: 'listed', target: 'following.ringing' },
            { guard: 'ended', target: 'explaining' },
          ],
          after: {
            [APPEAR_MS]: [
              // The device accepted the dial, and without a list of calls it counts as placed.
              {
                guard: ({ context }) => !context.parties,
                target: 'idle',
                actions: emit({ type: 'placed' }),
              },
              { target: 'explaining' },
            ],
          },
        },
        unanswered: {
          always: [
            { guard: 'listed', target: 'following.ringing' },
            { target: 'following.unsure', actions: emit({ type: 'unanswered' }) },
          ],
        },
        // A call may be under way, so the same one cannot be dialled again. Another can.
        following: {
          on: {
            dial: {
              guard: and(['tapsOpen', 'isAnother']),
              target: 'requesting',
              actions: 'begin',
            },
          },
          initial: 'unsure',
          states: {
            unsure: {
              tags: 'unsure',
              always: [
                { guard: 'listed', target: 'ringing' },
                { guard: 'ended', target: '#call.attempt.explaining' },
              ],
              after: { [APPEAR_MS]: '#call.attempt.idle' },
            },
            ringing: {
              entry: ['adopt', emit({ type: 'placed' })],
              always: [
                {
                  guard: 'connected',
                  target: '#call.attempt.idle',
                  actions: emit(({ context }) => ({
                    type: 'connected',
                    party: dialled(context, 'connected')[0],
                  })),
                },
                { guard: 'over', target: '#call.attempt.explaining' },
              ],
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
    hangUp: {
      initial: 'idle',
      states: {
        idle: { on: { hangUp: 'requesting' } },
        requesting: {
          tags: 'hangingUp',
          always: {
            guard: ({ context }) => context.parties !== null && onTheLine(context).length === 0,
            target: 'idle',
          },
          invoke: {
            id: 'hangUp',
            src: 'hangUp',
            input: ({ context }) => context,
            onDone: 'settling',
            onError: {
              target: 'settling',
              actions: emit(({ event }) => ({ type: 'hangUpFailed', error: event.error })),
            },
          },
        },
        // The device lists a call for a moment after it has ended, so its button is still there.
        settling: { always: { guard: 'tapsOpen', target: 'idle' } },
      },
    },
    response: {
      initial: 'idle',
      states: {
        idle: {
          on: {
            respond: {
              guard: or(['tapsOpen', ({ context }) => context.response?.error !== undefined]),
              target: 'requesting',
              actions: assign({ response: ({ event: { id, answer } }) => ({ id, answer }) }),
            },
          },
        },
        requesting: {
          tags: 'responding',
          entry: emit({ type: 'responding' }),
          invoke: {
            id: 'respond',
            src: 'respond',
            input: ({ context }) => context,
            onDone: 'idle',
            onError: {
              target: 'idle',
              actions: assign({
                response: ({ context: { response }, event: { error } }) =>
                  response && { ...response, error },
              }),
            },
          },
        },
      },
      // The next caller starts afresh, even if the device gives it the same id.
      always: {
        guard: ({ context: { parties, response } }) =>
          !!response && !inPhase(parties, 'incoming').some(({ id }) => id === response.id),
        target: '.idle',
        actions: assign({ response: undefined }),
      },
    },
    // The second half of a double tap must do nothing, however fast the first was dealt with.
    taps: {
      initial: 'open',
      states: {
        open: {
          on: {
            dial: 'shielded',
            hangUp: 'shielded',
            respond: 'shielded',
            dropped: 'shielded',
            shield: 'shielded',
          },
        },
        shielded: { tags: 'shielded', after: { [SHIELD_MS]: 'open' } },
      },
    },
  },
});
