<script lang="ts">
  import BookUser from '~icons/lucide/book-user';
  import ChevronRight from '~icons/lucide/chevron-right';
  import SearchX from '~icons/lucide/search-x';
  import Star from '~icons/lucide/star';
  import type { Contact } from '../../room/state.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import { matchesSearch } from '../text/matches.ts';
  import Empty from '../ui/Empty.svelte';
  import LongList from '../ui/LongList.svelte';
  import ContactRow from './ContactRow.svelte';
  import { isFavourite, isSameContact } from './favourite.ts';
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

  /** What the list showed before anything was typed. */
  let unfiltered = $state.raw<Contact[]>([]);
  $effect(() => {
    if (!text && !found.loading) unfiltered = found.contacts;
  });

  // The device's search needs exact accents. Among the contacts that the panel holds, they are folded.
  const contacts = $derived.by(() => {
    if (!text || found.error) return found.contacts;
    const held = [...unfiltered, ...((groupID === undefined && panel.room.favourites) || [])];
    const missed = held.filter(
      (contact, at) =>
        matchesSearch(contact.name, text) &&
        held.findIndex((one) => isSameContact(one, contact)) === at &&
        !found.contacts.some((one) => isSameContact(one, contact)),
    );
    return [...missed, ...found.contacts];
  });
</script>

{#if contacts.length > 0}
  <div class="stack grow" aria-busy={found.loading}>
    <!-- A new search starts at the top. -->
    {#key found.contacts[0]}
      <LongList items={contacts} label={t.contacts.directory} onend={found.more}>
        {#snippet row(contact)}
          <ContactRow
            name={contact.name}
            group={contact.group}
            detail={contact.group ? t.contacts.group : undefined}
            onclick={() => onopen(contact)}
          >
            {#if isFavourite(contact, panel.room.favourites)}<Star />{/if}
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
  div :global([data-icon='star']) {
    fill: currentColor;
  }

  /* The last results must not pass for those of a search that is slow. */
  [aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.2s 0.8s;
  }
</style>
