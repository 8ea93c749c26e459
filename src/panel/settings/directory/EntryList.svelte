<script lang="ts">
  import BookUser from '@lucide/svelte/icons/book-user';
  import SearchX from '@lucide/svelte/icons/search-x';
  import { useActor } from '@xstate/svelte';
  import { untrack, type Snippet } from 'svelte';
  import type { Contact } from '../../../room/state.ts';
  import type { Search } from '../../../videoos/areas/directory.ts';
  import { searchMachine } from '../../contacts/searchMachine.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Empty from '../../ui/Empty.svelte';
  import LongList from '../../ui/LongList.svelte';

  interface Props {
    label: string;
    /** What to say when there is nothing to list. */
    empty: string;
    search: Search;
    /** Raise it to list anew. */
    edits?: number;
    row: Snippet<[Contact]>;
  }

  const { label, empty, search, edits = 0, row }: Props = $props();
  const wanted: Search = $derived.by(() => {
    void edits;
    return { order: 'DISPLAY_NAME', ...search };
  });
  const { snapshot, send, actorRef } = useActor(searchMachine, {
    input: { call: usePanel().call, search: untrack(() => wanted) },
  });
  const { contacts, error } = $derived($snapshot.context);

  $effect(() => {
    if (wanted !== actorRef.getSnapshot().context.search) send({ type: 'search', search: wanted });
  });
</script>

<div class="card stack grow">
  {#if contacts.length > 0}
    <!-- A new search starts at the top, but an edit keeps the place. -->
    {#key search.searchString}
      <LongList items={contacts} {label} {row} onend={() => send({ type: 'more' })} />
    {/key}
  {:else if error}
    <Empty icon={BookUser} title={t.contacts.unavailable} hint={explain(error)} />
  {:else if $snapshot.hasTag('loading')}
    <Empty busy title={t.common.loading} />
  {:else if search.searchString}
    <Empty icon={SearchX} title={t.contacts.noMatch} />
  {:else}
    <Empty icon={BookUser} title={empty} />
  {/if}
</div>

<style>
  .card {
    min-height: 4rem;
    padding: 0;
    overflow: hidden;
  }
</style>
