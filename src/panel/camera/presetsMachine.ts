import { assign, emit, fromPromise, raise, setup, type ActorRefFrom } from 'xstate';
import type { Call } from '../../videoos/operation.ts';
import { interruptions } from '../ui/interruptions.ts';
import { sendPresetAction, type PresetAction } from './requests.ts';

export type PresetsEvent =
  /** `tap` is what a short press does. Only a card that is `holdable` has a menu. */
  | { type: 'down'; pointer: number; index: number; tap: PresetAction | 'menu'; holdable: boolean }
  | { type: 'up' | 'cancel'; pointer: number }
  | { type: 'act'; index: number; action: PresetAction | 'menu' }
  | { type: 'halt' };

interface Order {
  index: number;
  action: PresetAction;
}

interface Context {
  call: Call;
  press?: Extract<PresetsEvent, { type: 'down' }>;
  /** The command that is being sent. */
  order?: Order;
  /** The newest command that waits for it. */
  next?: Order;
}

export const HOLD_MS = 1000;

const isSame = (a: Order | undefined, b: { index: number; action: string }): boolean =>
  a?.index === b.index && a.action === b.action;

/** Tells a tap on a preset from a hold, and sends what either asks for. */
export const presetsMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { call: Call },
    events: {} as PresetsEvent,
    emitted: {} as
      | { type: 'menu'; index: number }
      | ({ type: 'done' } & Order)
      | ({ type: 'failed'; error: unknown } & Order),
  },
  actors: {
    interruptions,
    send: fromPromise<Order, Context>(async ({ input: { call, order }, signal }) => {
      const { index, action } = order as Order;
      await sendPresetAction({ call, signal }, index, action);
      return { index, action };
    }),
  },
  guards: {
    isOwn: ({ context, event }) => 'pointer' in event && event.pointer === context.press?.pointer,
  },
}).createMachine({
  id: 'presets',
  context: ({ input }) => input,
  type: 'parallel',
  states: {
    finger: {
      initial: 'up',
      states: {
        up: {
          entry: assign({ press: undefined }),
          on: { down: { target: 'down', actions: assign({ press: ({ event }) => event }) } },
        },
        down: {
          invoke: { src: 'interruptions' },
          on: {
            up: {
              guard: 'isOwn',
              target: 'up',
              actions: raise(({ context: { press } }) => ({
                type: 'act',
                index: press?.index ?? 0,
                action: press?.tap ?? 'menu',
              })),
            },
            cancel: { guard: 'isOwn', target: 'up' },
            halt: 'up',
          },
          after: {
            [HOLD_MS]: {
              guard: ({ context }) => context.press?.holdable === true,
              target: 'up',
              actions: emit(({ context }) => ({ type: 'menu', index: context.press?.index ?? 0 })),
            },
          },
        },
      },
    },
    device: {
      on: {
        act: [
          {
            guard: ({ event }) => event.action === 'menu',
            actions: emit(({ event }) => ({ type: 'menu', index: event.index })),
          },
          {
            actions: assign({
              // A double tap sends one command.
              next: ({ context, event }) =>
                isSame(context.order, event) ? undefined : (event as Order),
            }),
          },
        ],
      },
      initial: 'idle',
      states: {
        idle: {
          entry: assign({ order: undefined }),
          always: { guard: ({ context }) => context.next !== undefined, target: 'sending' },
        },
        sending: {
          entry: assign(({ context }) => ({ order: context.next, next: undefined })),
          invoke: {
            src: 'send',
            input: ({ context }) => context,
            onDone: {
              target: 'idle',
              actions: emit(({ event }) => ({ type: 'done', ...event.output })),
            },
            onError: {
              target: 'idle',
              actions: [
                emit(({ context, event }) => ({
                  ...(context.order as Order),
                  type: 'failed',
                  error: event.error,
                })),
                // The waiting command is dropped: it would move the camera long after its tap.
                assign({ next: undefined }),
              ],
            },
          },
        },
      },
    },
  },
});

export type Presets = ActorRefFrom<typeof presetsMachine>;
