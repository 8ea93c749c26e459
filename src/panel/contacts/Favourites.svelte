<script lang="ts">
  import LoaderCircle from '~icons/lucide/loader-circle';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import { isSameContact, toAttempt } from './favourite.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const id = $props.id();
  const favourites = $derived(panel.room.favourites);
  const why = $derived(panel.whyUnknown('favourites'));

  const dialling = $derived(dialer.busy && dialer.last?.kind === 'contact' && dialer.last);
</script>

<section class="card stack grow" aria-labelledby={id}>
  <h2 {id} class="eyebrow">{t.contacts.favourites}</h2>
  {#if favourites?.length}
    <div class="strip scroll">
      {#each favourites as contact (contact)}
        <button class="row" disabled={!panel.ready} onclick={() => dialer.dial(toAttempt(contact))}>
          {#if dialling && isSameContact(dialling, contact)}
            <LoaderCircle />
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
    min-height: calc(8 * var(--unit));
  }

  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    flex: 1 1 auto;
    grid-auto-rows: minmax(calc(4 * var(--unit)), var(--tile, calc(6 * var(--unit))));
    gap: var(--space);
  }

  button {
    --icon: calc(2.5 * var(--unit));
    gap: calc(0.75 * var(--unit));
    padding: 0 calc(0.75 * var(--unit));
    border-radius: var(--round);
    background: var(--raised);
    font-size: var(--label);
    font-weight: 600;
    line-height: 1.15;
  }

  @media (orientation: portrait) {
    div {
      --tile: calc(4 * var(--unit));
    }
  }

  /* One or two rows, which scroll sideways. */
  @media (max-height: 520px) {
    section {
      flex: 1 0 auto;
      min-height: auto;
    }

    div {
      grid-template: repeat(var(--rows, 2), minmax(var(--target), 1fr)) / none;
      grid-auto-columns: 45%;
      grid-auto-flow: column;
      scrollbar-width: none;
    }

    button {
      --avatar: 28px;
      --icon: 28px;
      gap: 6px;
      padding: 0 6px;
      font-size: 16px;
    }
  }

  @media (max-height: 470px) {
    div {
      --rows: 1;
    }
  }
</style>
