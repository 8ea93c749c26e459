import { assign, fromPromise, setup } from 'xstate';
import type { Call } from '../../../videoos/operation.ts';
import { wasRejected, reasonOf } from '../../link/failure.ts';
import { restart, type Restart } from './requests.ts';

interface Context {
  call: Call;
  body: Restart;
  online: boolean;
  error?: unknown;
}

/** The longest that a device is known to take. */
export const RESTART_MS = 200_000;
const LEAVING_MS = 60_000;
const OVERDUE_MS = 5 * 60_000;

/** Asks once, then follows the device as it goes away and comes back. */
export const restartMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'body'>,
    events: {} as { type: 'seen'; online: boolean },
  },
  actors: {
    ask: fromPromise<unknown, Context>(({ input: { call, body }, signal }) =>
      restart({ call, signal }, body),
    ),
  },
  guards: { online: ({ context }) => context.online, gone: ({ context }) => !context.online },
}).createMachine({
  id: 'restart',
  context: ({ input }) => ({ ...input, online: true }),
  on: { seen: { actions: assign({ online: ({ event }) => event.online }) } },
  initial: 'asking',
  states: {
    asking: {
      tags: 'working',
      invoke: {
        src: 'ask',
        input: ({ context }) => context,
        onDone: 'leaving',
        onError: [
          // A device may go down before its reply is out.
          {
            guard: ({ event }) => reasonOf(event.error) === 'silent' && !wasRejected(event.error),
            target: 'leaving',
          },
          { target: 'refused', actions: assign({ error: ({ event }) => event.error }) },
        ],
      },
    },
    leaving: {
      tags: 'working',
      always: { guard: 'gone', target: 'away' },
      after: { [LEAVING_MS]: 'stayed' },
    },
    away: {
      tags: 'working',
      always: { guard: 'online', target: 'back' },
      after: { [OVERDUE_MS]: 'overdue' },
    },
    stayed: { always: { guard: 'gone', target: 'away' } },
    overdue: { always: { guard: 'online', target: 'back' } },
    refused: {},
    back: {},
  },
});
