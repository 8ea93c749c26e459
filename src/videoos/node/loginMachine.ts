import { assign, fromPromise, setup } from 'xstate';
import { LockedOutError, LoginError, PasswordRejectedError, SessionLimitError } from './errors.ts';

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
// A refusal without a reason may count towards a lock-out, so few are risked in a row.
const QUICK_REFUSALS = 3;

const isUnexplained = (error: unknown): boolean =>
  error instanceof LoginError && !(error instanceof SessionLimitError);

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
      refusals: context.refusals + Number(isUnexplained(error)),
    })),
  },
  delays: {
    pause: ({ context: { error, refusals } }) => {
      if (error instanceof LockedOutError) return LOCKOUT_MS;
      if (isUnexplained(error) && refusals >= QUICK_REFUSALS) return LOCKOUT_MS;
      return error instanceof LoginError ? REFUSAL_PAUSE_MS : NETWORK_PAUSE_MS;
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
