import { assign, emit, setup } from 'xstate';

export type IdleEvent =
  | { type: 'touched' }
  /** The finger that woke the panel has lifted. */
  | { type: 'lifted' }
  /** `meeting`: the room is in use. `working`: a long job is on screen. */
  | { type: 'changed'; meeting: boolean; working: boolean };

const LEFT_MS = 2 * 60_000;
const ASLEEP_MS = 3 * 60_000;
// The click that ends a tap comes a little after its finger lifts.
const CLICK_MS = 300;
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
        // The cover stays until the finger lifts. If that event is lost, the next tap ends this.
        waking: {
          tags: 'covered',
          on: { lifted: 'woken' },
          always: { guard: ({ context }) => context.meeting, target: 'used' },
        },
        woken: { tags: 'covered', on: { touched: 'waking' }, after: { [CLICK_MS]: 'used' } },
      },
    },
    // Tells the gateway's room reset that the panel is in use, at most every 20 s.
    reports: {
      initial: 'due',
      states: {
        due: { on: { touched: { target: 'made', actions: emit({ type: 'inUse' }) } } },
        made: { after: { [REPORT_MS]: 'due' } },
      },
    },
  },
});
