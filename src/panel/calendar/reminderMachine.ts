import { assign, setup } from 'xstate';

export type ReminderEvent =
  /** The id of the booking that is about to begin, if any. */
  { type: 'due'; id: string | undefined } | { type: 'dismiss' };

/** Warns of each booking once: a warning that was dismissed stays away. */
export const reminderMachine = setup({
  types: { context: {} as { due?: string; dismissed?: string }, events: {} as ReminderEvent },
  guards: {
    isNew: ({ context }) => context.due !== undefined && context.due !== context.dismissed,
  },
}).createMachine({
  id: 'reminder',
  context: {},
  on: { due: { target: '.quiet', actions: assign({ due: ({ event }) => event.id }) } },
  initial: 'quiet',
  states: {
    quiet: { always: { guard: 'isNew', target: 'warning' } },
    warning: {
      on: {
        dismiss: { target: 'quiet', actions: assign({ dismissed: ({ context }) => context.due }) },
      },
    },
  },
});
