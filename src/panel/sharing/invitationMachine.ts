import { assign, fromPromise, setup } from 'xstate';
import type { Invitation } from '../../room/routes.ts';
import type { Call } from '../../videoos/operation.ts';
import type { Work } from '../link/commandMachine.ts';

interface Context {
  call: Call;
  /** The gateway's root, which a link may be relative to. */
  root: string;
  work?: Work<Invitation>;
  url?: string;
  error?: unknown;
}

// Whoever sees the code can use it, so it does not stay on the wall.
const SHOWN_MS = 2 * 60_000;

/** Gets a link for a phone from the gateway, and shows it for a short while. */
export const invitationMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'root'>,
    events: {} as { type: 'ask'; work: Work<Invitation> },
  },
  actors: {
    ask: fromPromise<string, Context>(async ({ input: { call, root, work }, signal }) => {
      const invitation = await work?.(call, signal);
      return new URL(invitation?.url ?? '', root).href;
    }),
  },
}).createMachine({
  id: 'invitation',
  context: ({ input }) => input,
  initial: 'idle',
  states: {
    idle: {
      on: {
        ask: {
          target: 'asking',
          actions: assign(({ event }) => ({ work: event.work, error: undefined })),
        },
      },
    },
    asking: {
      invoke: {
        src: 'ask',
        input: ({ context }) => context,
        onDone: { target: 'showing', actions: assign({ url: ({ event }) => event.output }) },
        onError: { target: 'idle', actions: assign({ error: ({ event }) => event.error }) },
      },
    },
    showing: { after: { [SHOWN_MS]: 'over' } },
    over: { type: 'final' },
  },
});
