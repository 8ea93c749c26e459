<script lang="ts">
  import BookUser from '~icons/lucide/book-user';
  import SearchX from '~icons/lucide/search-x';
  import type { Snippet } from 'svelte';
  import type { Contact } from '../../../room/state.ts';
  import type { Search } from '../../../videoos/areas/directory.ts';
  import { useSearch } from '../../contacts/search.svelte.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Empty from '../../ui/Empty.svelte';
  import LongList from '../../ui/LongList.svelte';

  interface Props {
    label: string;
    /** What to say when there is nothing to list. */
    empty: string;
    search: Search;
    /** Increase it to load the list again. */
    edits?: number;
    row: Snippet<[Contact]>;
  }

  const { label, empty, search, edits = 0, row }: Props = $props();
  const found = useSearch(() => {
    void edits;
    return { order: 'DISPLAY_NAME', ...search };
  });
</script>

<div class="card stack grow">
  {#if found.contacts.length > 0}
    <!-- A new search starts at the top, but an edit keeps the place. -->
    {#key search.searchString}
      <LongList items={found.contacts} {label} {row} onend={found.more} />
    {/key}
  {:else if found.error}
    <Empty icon={BookUser} title={t.contacts.unavailable} hint={explain(found.error)} />
  {:else if found.loading}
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
