import { assign, fromCallback, sendTo, setup } from 'xstate';
import { toContact } from '../../room/contacts.ts';
import type { Contact } from '../../room/state.ts';
import type { Search } from '../../videoos/areas/directory.ts';
import type { Call } from '../../videoos/operation.ts';
import { searchPages } from '../../videoos/search.ts';

export type SearchEvent =
  | { type: 'search'; search: Search }
  /** The list is scrolled near its end. */
  | { type: 'more' }
  /** The link is back. */
  | { type: 'online' }
  | { type: 'page'; contacts: Contact[]; more: boolean }
  | { type: 'failed'; error: unknown };

interface Context {
  call: Call;
  search: Search;
  contacts: Contact[];
  more: boolean;
  error?: unknown;
}

const TYPING_PAUSE_MS = 200;
const RETRY_MS = 2500;

/** One open query. Ending the actor deletes the query, and drops whatever is still on its way. */
const query = fromCallback<{ type: 'more' }, Context>(({ input, receive, sendBack }) => {
  const open = new AbortController();
  const pages = searchPages(input.call, input.search, { signal: open.signal });
  function next(): void {
    pages.next().then(
      ({ value }) =>
        sendBack({
          type: 'page',
          contacts: value?.rows.map(toContact) ?? [],
          more: value?.more ?? false,
        }),
      (error: unknown) => sendBack({ type: 'failed', error }),
    );
  }
  next();
  receive(next);
  return () => open.abort();
});

/** Searches as someone types, and loads pages as they scroll. */
export const searchMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'search'>,
    events: {} as SearchEvent,
  },
  actors: { query },
}).createMachine({
  id: 'search',
  context: ({ input }) => ({ ...input, contacts: [], more: false }),
  on: {
    search: {
      target: '.typing',
      actions: assign({ search: ({ event }) => event.search, error: undefined }),
    },
  },
  initial: 'open',
  states: {
    // The last results stay until the new ones arrive, so the list does not flash at each key.
    typing: { tags: 'loading', after: { [TYPING_PAUSE_MS]: 'open' } },
    open: {
      invoke: { id: 'query', src: 'query', input: ({ context }) => context },
      on: {
        failed: {
          target: 'failed',
          actions: assign({ contacts: [], error: ({ event }) => event.error }),
        },
      },
      initial: 'first',
      states: {
        first: {
          tags: 'loading',
          on: {
            page: {
              target: 'shown',
              actions: assign(({ event: { contacts, more } }) => ({
                contacts,
                more,
                error: undefined,
              })),
            },
          },
        },
        shown: {
          on: {
            more: {
              guard: ({ context }) => context.more,
              target: 'paging',
              actions: sendTo('query', { type: 'more' }),
            },
          },
        },
        paging: {
          on: {
            page: {
              target: 'shown',
              actions: assign(({ context, event: { contacts, more } }) => ({
                contacts: [...context.contacts, ...contacts],
                more,
              })),
            },
          },
        },
      },
    },
    failed: { on: { online: 'open' }, after: { [RETRY_MS]: 'open' } },
  },
});
