import { assign, fromPromise, setup } from 'xstate';
import { LockedOutError, LoginError, LoginRefusedError, PasswordRejectedError } from '../errors.ts';

/** The exchanges that the machine orders, bound to the connection of whoever needs them. */
export interface LoginSteps {
  logIn(): Promise<void>;
  /** Tells an expired session from a refused route, without spending a login on it. */
  isAlive(): Promise<boolean>;
}

export type LoginEvent = { type: 'needed' | 'doubted'; steps: LoginSteps };

interface Context {
  steps?: LoginSteps;
  /** Why there is no session. */
  error?: unknown;
  refusals: number;
}

const LOCKOUT_MS = 120_000;
const REFUSAL_PAUSE_MS = 2000;
const NETWORK_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 30 * 60_000;

/** One session for everyone, one login in flight, and none after a rejected password. */
export const loginMachine = setup({
  types: { context: {} as Context, events: {} as LoginEvent },
  actors: {
    logIn: fromPromise<void, LoginSteps | undefined>(async ({ input }) => input?.logIn()),
    isAlive: fromPromise<boolean | undefined, LoginSteps | undefined>(async ({ input }) =>
      input?.isAlive(),
    ),
  },
  actions: {
    borrowConnection: assign({ steps: ({ event }) => event.steps }),
    noteFailure: assign(({ context }, { error }: { error: unknown }) => ({
      error,
      refusals: context.refusals + (error instanceof LoginRefusedError ? error.tries : 0),
    })),
  },
  delays: {
    pause: ({ context: { error, refusals } }) => {
      if (error instanceof LockedOutError) return LOCKOUT_MS;
      if (!(error instanceof LoginError)) return NETWORK_PAUSE_MS;
      if (!(error instanceof LoginRefusedError) || refusals < 2) return REFUSAL_PAUSE_MS;
      // Each refusal may count towards a lock-out, so the pause doubles. One with no reason may
      // come from a device that is starting, and a camera may be waiting for its stop.
      const secondMs = error.reason ? LOCKOUT_MS : 2 * REFUSAL_PAUSE_MS;
      return Math.min(secondMs * 2 ** (refusals - 2), LONGEST_PAUSE_MS);
    },
  },
}).createMachine({
  id: 'login',
  context: { refusals: 0 },
  initial: 'loggedOut',
  states: {
    loggedOut: {
      on: {
        needed: { target: 'loggingIn', actions: 'borrowConnection' },
        doubted: { target: 'loggingIn', actions: 'borrowConnection' },
      },
    },
    loggingIn: {
      tags: 'busy',
      invoke: {
        id: 'logIn',
        src: 'logIn',
        input: ({ context }) => context.steps,
        onDone: { target: 'loggedIn', actions: assign({ error: undefined, refusals: 0 }) },
        onError: {
          target: 'pausing',
          actions: { type: 'noteFailure', params: ({ event }) => ({ error: event.error }) },
        },
      },
    },
    loggedIn: { on: { doubted: { target: 'checking', actions: 'borrowConnection' } } },
    checking: {
      tags: 'busy',
      invoke: {
        id: 'isAlive',
        src: 'isAlive',
        input: ({ context }) => context.steps,
        onDone: [{ guard: ({ event }) => event.output === true, target: 'loggedIn' }, 'loggingIn'],
        onError: 'loggingIn',
      },
    },
    pausing: {
      always: {
        guard: ({ context }) => context.error instanceof PasswordRejectedError,
        target: 'rejected',
      },
      after: { pause: 'loggedOut' },
    },
    rejected: {},
  },
});
