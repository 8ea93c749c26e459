import { createActor, fromCallback, fromPromise, setup } from 'xstate';
import { PRESS_HEADER } from '../../room/protocol.ts';
import type { Direction, MoveCommand } from '../../videoos/areas/cameras.ts';
import { GatewayError } from '../../videoos/errors.ts';
import type { CallOptions } from '../../videoos/operation.ts';
import { wasRejected } from '../link/failure.ts';

export type Move = (command: MoveCommand, options: CallOptions) => Promise<unknown>;

const START_TIMEOUT_MS = 5000;
const STOP_TIMEOUT_MS = 2000;
const STOP_RETRY_MS = 250;
// By then the gateway's lease has long run out, or a restarted gateway has stopped the camera.
const STOP_TRIES_MS = 10_000;

/** Repeats a stop until it is acknowledged. It has no parent, so it outlives the screen. */
const stopMachine = setup({
  types: { context: {} as { stop(): Promise<unknown> }, input: {} as () => Promise<unknown> },
  actors: { stop: fromPromise<unknown, () => Promise<unknown>>(({ input }) => input()) },
}).createMachine({
  context: ({ input }) => ({ stop: input }),
  after: { [STOP_TRIES_MS]: '.over' },
  initial: 'sending',
  states: {
    sending: {
      invoke: {
        src: 'stop',
        input: ({ context }) => context.stop,
        onDone: 'over',
        onError: [{ guard: ({ event }) => wasRejected(event.error), target: 'over' }, 'pausing'],
      },
    },
    pausing: { after: { [STOP_RETRY_MS]: 'sending' } },
    over: { type: 'final' },
  },
});

/**
 * One move, from its start to its stop. The stop is this actor's clean-up, because that runs
 * however the move ends: exit actions do not when a component unmounts.
 */
export const press = fromCallback<{ type: 'renew' }, { move: Move; direction: Direction }>(
  ({ input: { move, direction }, receive, sendBack }) => {
    const headers = { [PRESS_HEADER]: Math.random().toString(36).slice(2) };
    const start: MoveCommand = { action: 'moveStart', direction };
    const renewals = new AbortController();
    const fail = (error: unknown): void => sendBack({ type: 'failed', error });

    move(start, { headers, timeoutMs: START_TIMEOUT_MS }).catch(fail);
    receive(() => {
      // A renewal that is merely lost is made up for by the next.
      move(start, { headers, signal: renewals.signal }).catch((error: unknown) => {
        if (error instanceof GatewayError) fail(error);
      });
    });

    return () => {
      // A browser has six connections, and the stop must find one free.
      renewals.abort();
      const stop = (): Promise<unknown> =>
        move({ action: 'moveStop', direction }, { headers, timeoutMs: STOP_TIMEOUT_MS });
      createActor(stopMachine, { input: stop }).start();
    };
  },
);
