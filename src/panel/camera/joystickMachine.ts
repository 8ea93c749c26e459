import { assign, emit, sendTo, setup, type ActorRefFrom, type SnapshotFrom } from 'xstate';
import { RENEW_MS } from '../../room/protocol.ts';
import type { Direction } from '../../videoos/areas/cameras.ts';
import { interruptions } from '../ui/interruptions.ts';
import { press, type Move } from './press.ts';

/** A pointer's id or a key's name. Only the one that began a hold can change or end it. */
export type Holder = number | string;

export type JoystickEvent =
  /** A null direction is a finger that is down, but at the centre or off the control. */
  | { type: 'press' | 'steer'; holder: Holder; direction: Direction | null }
  | { type: 'release'; holder: Holder }
  | { type: 'halt' }
  | { type: 'failed'; error: unknown };

interface Context {
  move: Move;
  holder: Holder | null;
  direction: Direction | null;
}

// A start and stop any closer would cancel out before the motor has turned.
const NUDGE_MS = 120;

/** Turns holds on the joystick and the rockers of one camera into moves. */
export const joystickMachine = setup({
  types: {
    context: {} as Context,
    input: {} as { move: Move },
    events: {} as JoystickEvent,
    emitted: {} as { type: 'failed'; error: unknown },
  },
  actors: { press, interruptions },
  actions: {
    take: assign(({ event }) =>
      'direction' in event ? { holder: event.holder, direction: event.direction } : {},
    ),
  },
  guards: {
    isHolder: ({ context, event }) => 'holder' in event && event.holder === context.holder,
    turns: ({ context, event }) =>
      event.type === 'steer' &&
      event.holder === context.holder &&
      event.direction !== context.direction,
    isFree: ({ context }) => context.holder === null,
  },
}).createMachine({
  id: 'joystick',
  context: ({ input }) => ({ ...input, holder: null, direction: null }),
  initial: 'idle',
  states: {
    idle: {
      entry: assign({ holder: null, direction: null }),
      on: { press: { target: 'held', actions: 'take' } },
    },
    held: {
      invoke: { src: 'interruptions' },
      on: {
        steer: { guard: 'turns', target: '.centred', actions: 'take' },
        release: { guard: 'isHolder', target: 'idle' },
        halt: 'idle',
        failed: { target: 'idle', actions: emit(({ event }) => event) },
      },
      initial: 'centred',
      states: {
        centred: {
          always: { guard: ({ context }) => context.direction !== null, target: 'moving' },
        },
        moving: {
          invoke: {
            id: 'press',
            src: 'press',
            input: ({ context: { move, direction } }) => ({
              move,
              direction: direction as Direction,
            }),
          },
          initial: 'nudging',
          states: {
            nudging: {
              on: {
                release: { guard: 'isHolder', actions: assign({ holder: null }) },
                press: { guard: 'isFree', target: '#joystick.held.centred', actions: 'take' },
              },
              after: {
                [NUDGE_MS]: [{ guard: 'isFree', target: '#joystick.idle' }, { target: 'begun' }],
              },
            },
            begun: { after: { [RENEW_MS - NUDGE_MS]: 'renewing' } },
            renewing: {
              entry: sendTo('press', { type: 'renew' }),
              after: { [RENEW_MS]: { target: 'renewing', reenter: true } },
            },
          },
        },
      },
    },
  },
});

export type Stick = ActorRefFrom<typeof joystickMachine>;

export function directionOf({ context }: SnapshotFrom<typeof joystickMachine>): Direction | null {
  return context.direction;
}
