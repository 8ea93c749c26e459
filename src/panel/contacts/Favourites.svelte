<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { Contact } from '../../room/state.ts';
  import { dial } from '../../videoos/areas/directory.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';

  const panel = usePanel();
  const dialer = useDialer();
  const id = $props.id();
  const favourites = $derived(panel.room.favourites);
  const why = $derived(panel.whyUnknown('favourites'));

  const keyOf = (contact: Contact): string => `${contact.serverId}/${contact.id}`;

  function ring(contact: Contact): void {
    dialer.dial(
      contact.name,
      (call) => call(dial, contact.serverId, contact.id, { action: 'dial' }),
      keyOf(contact),
    );
  }
</script>

<section class="card stack grow" aria-labelledby={id}>
  <h2 {id} class="eyebrow">{t.contacts.favourites}</h2>
  {#if favourites?.length}
    <div class="scroll">
      {#each favourites as contact (contact)}
        <button class="row" disabled={!panel.ready} onclick={() => ring(contact)}>
          {#if dialer.busy && dialer.lastId === keyOf(contact)}
            <LoaderCircle class="spin" />
          {:else}
            <Avatar name={contact.name} group={contact.group} />
          {/if}
          <span class="two-lines">{contact.name}</span>
        </button>
      {/each}
    </div>
  {:else if favourites}
    <p class="dim">{t.contacts.noFavourites}</p>
  {:else}
    <p class="dim">{why ? `${t.contacts.favouritesUnknown} ${why}` : t.common.loading}</p>
  {/if}
</section>

<style>
  section {
    min-height: 8rem;
  }

  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    flex: 1 1 auto;
    grid-auto-rows: minmax(4rem, var(--tile, 6rem));
    gap: 0.5rem;
  }

  button {
    --icon: 2.5rem;
    gap: 0.75rem;
    padding: 0 0.75rem;
    border-radius: var(--round);
    background: var(--raised);
    font-weight: 600;
    line-height: 1.15;
  }

  button:is(:active, :global([data-pressed])):enabled {
    background: var(--pressed);
  }

  @media (orientation: portrait) {
    div {
      --tile: 4rem;
    }
  }
</style>
