import { assign, fromCallback, fromPromise, raise, setup } from 'xstate';
import { LONG_POLL_MS } from '../../room/protocol.ts';
import { getState } from '../../room/api/routes.ts';
import type { StateReply } from '../../room/state.ts';
import { GatewayError, TimeoutError } from '../../videoos/errors.ts';
import type { Call } from '../../videoos/operation.ts';
import { reuseUnchanged } from './reuseUnchanged.ts';

/** The room's state without what changes in every reply. */
export type RoomView = Omit<StateReply, 'version' | 'now'>;

/** `shaky` is a short drop: the panel shows no notice, but shows the mute as unknown. */
export type Health = 'connecting' | 'live' | 'shaky' | 'down' | 'refused';

interface Context {
  call: Call;
  room: RoomView | null;
  replies: number;
  /** Undefined asks for the state at once. */
  version: number | undefined;
  /** How far the gateway's clock is ahead of the tablet's. */
  offsetMs: number;
}

type LinkEvent = { type: 'heard' | 'missed' | 'refused' | 'resync' | 'refresh' };

// The gateway answers every 2 s, so a second more without a reply is a fault.
const SILENCE_MS = LONG_POLL_MS + 1000;
const TIMEOUT_MS = 4500;
const GRACE_MS = 2000;
// Shorter, because a lost link must show within 5 s, and waiting for the reply took 3 s.
const SILENT_GRACE_MS = 1500;
const RETRY_MS = 500;
const REFUSED_RETRY_MS = 5000;

const isRefusal = (error: unknown): boolean =>
  error instanceof GatewayError && [401, 403, 404].includes(error.status);

/** Long-polls the room's state, and judges how far it can be trusted. */
export const linkMachine = setup({
  types: { context: {} as Context, input: {} as { call: Call }, events: {} as LinkEvent },
  actors: {
    poll: fromPromise<StateReply, Context>(async ({ input: { call, version }, signal }) => {
      const askedAt = Date.now();
      const reply = await call(getState, { after: version }, { signal, timeoutMs: TIMEOUT_MS });
      // Timers stop while a tablet sleeps, so a reply can be far older than its time limit.
      if (Date.now() - askedAt > TIMEOUT_MS)
        throw new TimeoutError('The reply is from before a sleep');
      return reply;
    }),
    wakeUps: fromCallback(({ sendBack }) => {
      const listening = new AbortController();
      const resync = (): void => sendBack({ type: 'resync' });
      for (const type of ['online', 'offline']) window.addEventListener(type, resync, listening);
      for (const type of ['visibilitychange', 'resume']) {
        document.addEventListener(type, resync, listening);
      }
      return () => listening.abort();
    }),
  },
  actions: { startOver: assign({ version: undefined }) },
}).createMachine({
  id: 'link',
  context: ({ input }) => ({ ...input, room: null, replies: 0, version: undefined, offsetMs: 0 }),
  invoke: { src: 'wakeUps' },
  type: 'parallel',
  states: {
    request: {
      // Both ask for the state at once. After `resync` the old state is not trusted meanwhile.
      on: {
        resync: { target: '.asking', actions: 'startOver' },
        refresh: { target: '.asking', actions: 'startOver' },
      },
      initial: 'asking',
      states: {
        asking: {
          invoke: {
            src: 'poll',
            input: ({ context }) => context,
            onDone: {
              target: 'asking',
              reenter: true,
              actions: [
                assign(({ context, event }) => {
                  const { version, now, ...room } = event.output;
                  return {
                    version,
                    replies: context.replies + 1,
                    offsetMs: now - Date.now(),
                    room: reuseUnchanged(context.room, room),
                  };
                }),
                raise({ type: 'heard' }),
              ],
            },
            onError: [
              {
                guard: ({ event }) => isRefusal(event.error),
                target: 'shutOut',
                actions: raise({ type: 'refused' }),
              },
              { target: 'pausing', actions: raise({ type: 'missed' }) },
            ],
          },
        },
        pausing: { entry: 'startOver', after: { [RETRY_MS]: 'asking' } },
        // The key is kept and tried again, in case the gateway only started with the wrong folder.
        shutOut: { entry: 'startOver', after: { [REFUSED_RETRY_MS]: 'asking' } },
      },
    },
    health: {
      on: { heard: '.live', refused: '.refused' },
      initial: 'connecting',
      states: {
        connecting: { after: { [TIMEOUT_MS]: 'down' } },
        live: {
          on: { missed: 'shaky.failing', resync: 'shaky.failing' },
          after: { [SILENCE_MS]: 'shaky.silent' },
        },
        shaky: {
          initial: 'failing',
          states: {
            failing: { after: { [GRACE_MS]: '#link.health.down' } },
            silent: { after: { [SILENT_GRACE_MS]: '#link.health.down' } },
          },
        },
        down: {},
        refused: {},
      },
    },
  },
});
