import { assign, fromPromise, setup, stateIn } from 'xstate';

/** What one route's machine asks of the poller. */
export interface PollSteps {
  waitForTurn(signal: AbortSignal): Promise<void>;
  /** Reads the route and reports the outcome. It does not reject. */
  read(signal: AbortSignal): Promise<void>;
  restMs(): number;
  /** How long the last read took. */
  tookMs(): number;
}

export type PollEvent =
  /** Read soon, within the device's budget. */
  | { type: 'wake' }
  /** Read now, since a write has changed this route. */
  | { type: 'readBack' }
  | { type: 'park' };

const SHORTEST_PATIENCE_MS = 300;

/** Reads one route again and again, and never twice at once: replies cannot overtake each other. */
export const pollMachine = setup({
  types: {
    context: {} as { steps: PollSteps; cuts: number },
    input: {} as PollSteps,
    events: {} as PollEvent,
  },
  actors: {
    turn: fromPromise<void, PollSteps>(({ input, signal }) => input.waitForTurn(signal)),
    read: fromPromise<void, PollSteps>(({ input, signal }) => input.read(signal)),
  },
  guards: { outdated: stateIn({ reading: 'outdated' }) },
  delays: {
    rest: ({ context }) => context.steps.restMs(),
    // It doubles, or a stream of writes to a slow device would let no read finish.
    patience: ({ context }) =>
      Math.max(SHORTEST_PATIENCE_MS, 2 * context.steps.tookMs()) * 2 ** context.cuts,
  },
}).createMachine({
  id: 'poll',
  context: ({ input }) => ({ steps: input, cuts: 0 }),
  on: { park: '.parked' },
  initial: 'parked',
  states: {
    parked: { on: { wake: 'queued' } },
    queued: {
      invoke: { src: 'turn', input: ({ context }) => context.steps, onDone: 'reading' },
      on: { readBack: 'reading' },
    },
    reading: {
      invoke: {
        src: 'read',
        input: ({ context }) => context.steps,
        onDone: [
          {
            guard: 'outdated',
            target: 'reading',
            reenter: true,
            actions: assign({ cuts: 0 }),
          },
          { target: 'resting', actions: assign({ cuts: 0 }) },
        ],
      },
      initial: 'current',
      states: {
        current: { on: { readBack: 'outdated' } },
        outdated: { after: { patience: '#poll.cut' } },
      },
    },
    cut: { entry: assign({ cuts: ({ context }) => context.cuts + 1 }), always: 'reading' },
    resting: { after: { rest: 'queued' }, on: { wake: 'queued', readBack: 'reading' } },
  },
});
