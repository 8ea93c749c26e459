<script lang="ts">
  import BookUser from '@lucide/svelte/icons/book-user';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import SearchX from '@lucide/svelte/icons/search-x';
  import Star from '@lucide/svelte/icons/star';
  import type { Contact } from '../../room/state.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import LongList from '../ui/LongList.svelte';
  import ContactRow from './ContactRow.svelte';
  import { isFavourite } from './favourite.ts';
  import { useSearch } from './search.svelte.ts';

  interface Props {
    text: string;
    /** Lists this group's members instead of every directory. */
    groupID: string | undefined;
    onopen(contact: Contact): void;
  }

  const { text, groupID, onopen }: Props = $props();
  const panel = usePanel();

  const found = useSearch(() => ({
    searchString: text,
    serverScope: 'ALL',
    entryScope: 'ANY',
    order: 'DISPLAY_NAME',
    ...(groupID !== undefined && { groupID, groupScope: 'ONE_LEVEL' }),
  }));
</script>

{#if found.contacts.length > 0}
  <div class="stack grow" aria-busy={found.loading}>
    <!-- A new search starts at the top. -->
    {#key found.contacts[0]}
      <LongList items={found.contacts} label={t.contacts.directory} onend={found.more}>
        {#snippet row(contact)}
          <ContactRow
            name={contact.name}
            group={contact.group}
            detail={contact.group ? t.contacts.group : undefined}
            onclick={() => onopen(contact)}
          >
            {#if isFavourite(contact, panel.room.favourites)}<Star fill="currentColor" />{/if}
            <ChevronRight />
          </ContactRow>
        {/snippet}
      </LongList>
    {/key}
  </div>
{:else if found.error}
  <Empty icon={BookUser} title={t.contacts.unavailable} hint={explain(found.error)} />
{:else if found.loading}
  <Empty busy title={t.common.loading} />
{:else if text}
  <Empty icon={SearchX} title={t.contacts.noMatch} hint={t.contacts.noMatchHint} />
{:else}
  <Empty icon={BookUser} title={t.contacts.none} />
{/if}

<style>
  /* The last results must not pass for those of a search that is slow. */
  [aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.2s 0.8s;
  }
</style>
