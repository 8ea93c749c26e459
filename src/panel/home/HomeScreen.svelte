<script lang="ts">
  import AgendaCard from '../calendar/AgendaCard.svelte';
  import PresetCards from '../camera/PresetCards.svelte';
  import { slotsOf } from '../camera/slots.ts';
  import Favourites from '../contacts/Favourites.svelte';
  import GuestButton from '../guest/GuestButton.svelte';
  import JoinByIdButton from '../join/JoinByIdButton.svelte';
  import ScenesCard from '../scenes/ScenesCard.svelte';
  import LaptopButton from '../sharing/LaptopButton.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { ESSENTIALS } from '../kiosk/essentials.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';

  const panel = usePanel();
  const { content, shares, collaboration, ssh } = $derived(panel.room);
  const slots = $derived(slotsOf(panel.room).filter((slot) => slot.stored));
</script>

<div class="home">
  <div class="stack">
    {#if panel.inCall}<Lazy load={ESSENTIALS.call} props={{}} spinner />{:else}<AgendaCard />{/if}
    {#if content?.sharing || shares?.length || collaboration?.active}
      <Lazy load={() => import('../sharing/SharingCard.svelte')} props={{}} />
    {/if}
    <div class="starts" class:pair={ssh}>
      <JoinByIdButton />
      {#if ssh}<Lazy load={() => import('../sharing/ShareButtons.svelte')} props={{}} />{/if}
    </div>
  </div>

  <div class="side stack">
    {#if panel.takenOverBy}
      <Lazy load={() => import('../sharing/TakenOver.svelte')} props={{ by: panel.takenOverBy }} />
    {:else if panel.room.calls?.canAdd !== false}
      <Favourites />
    {/if}
    <ScenesCard />
    <div class="actions">
      <LaptopButton />
      <GuestButton />
    </div>
  </div>
</div>

{#if slots.length > 0}
  <div class="strip" role="group" aria-label={t.presets.title}><PresetCards {slots} /></div>
{/if}

<style>
  .home {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
    gap: var(--gap);
    min-height: 0;
  }

  .stack {
    overflow-y: auto;
  }

  .side {
    --pad: calc(var(--space) + var(--gap) / 2);
  }

  .side > :global(.card) {
    gap: var(--space);
  }

  .starts {
    display: contents;
  }

  .actions {
    --target: var(--main-target);
  }

  .actions,
  .pair {
    display: grid;
    flex: none;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space);
  }

  .strip {
    --card: calc(6.5 * var(--unit));
    display: grid;
    flex: none;
    grid-auto-columns: minmax(calc(9.5 * var(--unit)), calc(17.5 * var(--unit)));
    grid-auto-flow: column;
  }

  @media (orientation: portrait) {
    .home {
      grid-template: minmax(min-content, 1fr) max-content / minmax(0, 1fr);
      overflow-y: auto;
    }

    .stack {
      min-height: auto;
      overflow: visible;
    }

    .strip {
      --card: calc(5 * var(--unit));
    }
  }

  @media (max-width: 600px), (max-height: 700px) {
    .pair {
      --label: 16px;
      --icon: 20px;
    }

    .strip {
      --card: clamp(48px, 12vh, 72px);
    }
  }

  /* The actions come first, as tiles, so that none needs scrolling. */
  @media (max-height: 520px) {
    .home {
      grid-template-columns: minmax(0, 8fr) minmax(0, 7fr);
    }

    .side {
      --gap: 4px;
      --pad: 4px;
    }

    .side :global(.eyebrow) {
      padding-left: 4px;
      line-height: 1;
    }

    .actions {
      --target: 56px;
      --icon: 20px;
      --label: 14px;
      order: -1;
    }

    .actions > :global(button[data-tone]) {
      flex-direction: column;
      gap: 0;
      padding: 0 2px;
      line-height: 1;
    }
  }
</style>
