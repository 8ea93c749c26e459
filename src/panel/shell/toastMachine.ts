import { emit, setup } from 'xstate';

const NEWS_MS = 3000;
// Long enough to read two sentences after looking up from the room.
const TROUBLE_MS = 8000;

/** Emits `over` when the message on screen should be hidden. */
export const toastMachine = setup({
  types: { events: {} as { type: 'news' | 'trouble' }, emitted: {} as { type: 'over' } },
}).createMachine({
  id: 'toast',
  on: { news: '.news', trouble: '.trouble' },
  initial: 'none',
  states: {
    none: { entry: emit({ type: 'over' }) },
    news: { after: { [NEWS_MS]: 'none' } },
    trouble: { after: { [TROUBLE_MS]: 'none' } },
  },
});
