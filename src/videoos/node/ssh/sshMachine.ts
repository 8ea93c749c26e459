import { assign, fromCallback, fromPromise, setup, type PromiseActorLogic } from 'xstate';
import { PasswordRejectedError } from '../errors.ts';
import { SshLoginError } from './errors.ts';

/** What the machine does with one connection, in this order. */
export interface SshSteps {
  open(): Promise<void>;
  register(): Promise<void>;
  keepAlive(): Promise<void>;
  /** Calls back when the open connection breaks. */
  onLost(listener: (error: unknown) => void): void;
  close(): void;
}

interface Context {
  newConnection: () => SshSteps;
  steps?: SshSteps;
  /** Why the link is down. */
  error?: unknown;
  /** Since a keep-alive was last answered, so that a link that flaps backs off too. */
  failures: number;
}

const KEEP_ALIVE_MS = 10_000;
const FIRST_RETRY_MS = 1000;
const MAX_RETRY_MS = 15_000;
// A login without a verdict may have counted towards the lock-out.
const UNCLEAR_LOGIN_MS = 120_000;

const step = (
  name: 'open' | 'register' | 'keepAlive',
): PromiseActorLogic<void, SshSteps | undefined> =>
  fromPromise<void, SshSteps | undefined>(async ({ input }) => input?.[name]());

const currentSteps = ({ context }: { context: Context }): SshSteps | undefined => context.steps;

const onError = {
  target: '#ssh.down',
  actions: { type: 'noteFailure', params: ({ event }: { event: { error: unknown } }) => event },
} as const;

/** Connects, registers for events, keeps the link alive, and reconnects with back-off. */
export const sshMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'newConnection'>,
    events: {} as { type: 'lost'; error: unknown } | { type: 'doubted' },
  },
  actors: {
    open: step('open'),
    register: step('register'),
    keepAlive: step('keepAlive'),
    // A clean-up runs when the actor is stopped too, which an exit action does not.
    holdConnection: fromCallback<{ type: string }, SshSteps | undefined>(({ input, sendBack }) => {
      input?.onLost((error) => sendBack({ type: 'lost', error }));
      return () => input?.close();
    }),
  },
  actions: {
    noteFailure: assign(({ context }, { error }: { error: unknown }) => ({
      error,
      failures: context.failures + 1,
    })),
  },
  delays: {
    retry: ({ context: { error, failures } }) =>
      error instanceof SshLoginError
        ? UNCLEAR_LOGIN_MS
        : Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), MAX_RETRY_MS),
  },
}).createMachine({
  id: 'ssh',
  context: ({ input }) => ({ ...input, failures: 0 }),
  initial: 'trying',
  states: {
    trying: {
      entry: assign({ steps: ({ context }) => context.newConnection() }),
      invoke: { src: 'holdConnection', input: currentSteps },
      on: { lost: onError },
      initial: 'connecting',
      states: {
        connecting: {
          invoke: { src: 'open', input: currentSteps, onDone: 'registering', onError },
        },
        registering: {
          invoke: { src: 'register', input: currentSteps, onDone: 'online', onError },
        },
        online: {
          tags: 'online',
          entry: assign({ error: undefined }),
          initial: 'idle',
          states: {
            idle: { after: { [KEEP_ALIVE_MS]: 'checking' }, on: { doubted: 'checking' } },
            checking: {
              invoke: {
                src: 'keepAlive',
                input: currentSteps,
                onDone: { target: 'idle', actions: assign({ failures: 0 }) },
                onError,
              },
            },
          },
        },
      },
    },
    down: {
      always: {
        guard: ({ context }) => context.error instanceof PasswordRejectedError,
        target: 'rejected',
      },
      after: { retry: 'trying' },
    },
    rejected: {},
  },
});
