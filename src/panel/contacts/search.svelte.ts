import { useActor } from '@xstate/svelte';
import { untrack } from 'svelte';
import { fromStore } from 'svelte/store';
import type { Contact } from '../../room/state.ts';
import type { Search } from '../../videoos/areas/directory.ts';
import { usePanel } from '../link/panel.svelte.ts';
import { searchMachine } from './searchMachine.ts';

export interface Results {
  /** Asks for the next page, if there is one. */
  more(): void;
  readonly contacts: Contact[];
  readonly loading: boolean;
  readonly error: unknown;
}

/** Searches anew whenever `wanted` gives another object, even one that is equal to the last. */
export function useSearch(wanted: () => Search): Results {
  const panel = usePanel();
  const search = $derived(wanted());
  const { snapshot, send, actorRef } = useActor(searchMachine, {
    input: { call: panel.call, search: untrack(() => search) },
  });
  const now = fromStore(snapshot);
  const { contacts, error } = $derived(now.current.context);

  $effect(() => {
    if (search !== actorRef.getSnapshot().context.search) send({ type: 'search', search });
  });
  $effect(() => void (panel.ready && send({ type: 'online' })));

  return {
    more: () => send({ type: 'more' }),
    get contacts() {
      return contacts;
    },
    get loading() {
      return now.current.hasTag('loading');
    },
    get error() {
      return error;
    },
  };
}
