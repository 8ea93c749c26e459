import { assign, emit, setup } from 'xstate';

export type IdleEvent =
  | { type: 'touched' }
  /** The finger that woke the panel has lifted. */
  | { type: 'lifted' }
  /** `meeting`: the room is in use. `working`: a long job is on screen. */
  | { type: 'changed'; meeting: boolean; working: boolean };

export const LEFT_MS = 2 * 60_000;
export const ASLEEP_MS = 3 * 60_000;
// The click that ends a tap comes a little after its finger lifts.
const CLICK_MS = 300;
const LONGEST_WAKE_MS = 3000;
const REPORT_MS = 20_000;

/** What the panel does when left alone: it returns Home, and later shows the idle screen. */
export const idleMachine = setup({
  types: {
    context: {} as { meeting: boolean; working: boolean },
    events: {} as IdleEvent,
    emitted: {} as { type: 'left' | 'inUse' },
  },
}).createMachine({
  id: 'idle',
  context: { meeting: false, working: false },
  on: { changed: { actions: assign(({ event: { meeting, working } }) => ({ meeting, working })) } },
  type: 'parallel',
  states: {
    screen: {
      initial: 'used',
      states: {
        used: {
          on: { touched: { target: 'used', reenter: true } },
          after: {
            [LEFT_MS]: [
              { guard: ({ context }) => context.working, target: 'used', reenter: true },
              { target: 'left', actions: emit({ type: 'left' }) },
            ],
          },
        },
        left: {
          on: { touched: 'used' },
          always: { guard: ({ context }) => context.meeting, target: 'attending' },
          after: { [ASLEEP_MS]: 'asleep' },
        },
        attending: {
          on: { touched: 'used' },
          always: { guard: ({ context }) => !context.meeting, target: 'left' },
        },
        asleep: {
          tags: 'covered',
          on: { touched: 'waking' },
          always: { guard: ({ context }) => context.meeting, target: 'attending' },
        },
        waking: { tags: 'covered', on: { lifted: 'woken' }, after: { [LONGEST_WAKE_MS]: 'used' } },
        woken: { tags: 'covered', after: { [CLICK_MS]: 'used' } },
      },
    },
    // The gateway's room reset counts touches, but needs to hear of only a few.
    reports: {
      initial: 'due',
      states: {
        due: { on: { touched: { target: 'made', actions: emit({ type: 'inUse' }) } } },
        made: { after: { [REPORT_MS]: 'due' } },
      },
    },
  },
});
