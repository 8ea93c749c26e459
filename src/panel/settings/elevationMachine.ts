import { setup } from 'xstate';
import { endElevation, listPanels } from '../../room/api/staffRoutes.ts';
import type { Call } from '../../videoos/operation.ts';

interface Context {
  call: Call;
  /** Whether a long job is on screen. */
  working(): boolean;
}

const IDLE_MS = 5 * 60_000;
const RENEW_MS = 20_000;

/**
 * Locks Settings five minutes after the last touch. The gateway can only count from the last admin
 * request: live meters would keep Settings open for ever, and slow typing would lock them.
 */
export const elevationMachine = setup({
  types: { context: {} as Context, input: {} as Context, events: {} as { type: 'touched' } },
  actions: {
    // Any admin request renews the gateway's timer. If either request is lost, that timer still locks.
    renew: ({ context }) => void context.call(listPanels).catch(() => {}),
    lock: ({ context }) => void context.call(endElevation).catch(() => {}),
  },
}).createMachine({
  id: 'elevation',
  context: ({ input }) => input,
  type: 'parallel',
  states: {
    staff: {
      on: { touched: '.present' },
      initial: 'present',
      states: {
        present: {
          after: {
            [IDLE_MS]: [
              { guard: ({ context }) => context.working(), target: 'present', reenter: true },
              { target: 'gone', actions: 'lock' },
            ],
          },
        },
        gone: {},
      },
    },
    renewal: {
      initial: 'made',
      states: {
        made: { after: { [RENEW_MS]: 'due' } },
        due: { on: { touched: { target: 'made', actions: 'renew' } } },
      },
    },
  },
});
