<script lang="ts">
  import AgendaCard from '../calendar/AgendaCard.svelte';
  import PresetCards from '../camera/PresetCards.svelte';
  import { slotsOf } from '../camera/slots.ts';
  import Favourites from '../contacts/Favourites.svelte';
  import GuestButton from '../guest/GuestButton.svelte';
  import ScenesCard from '../scenes/ScenesCard.svelte';
  import LaptopButton from '../sharing/LaptopButton.svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { ESSENTIALS } from '../shell/loading.svelte.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  const panel = usePanel();
  const { content, shares, collaboration } = $derived(panel.room);
  const slots = $derived(slotsOf(panel.room).filter((slot) => slot.stored));
  const callsFault = $derived(panel.ready && !panel.room.calls && panel.whyUnknown('calls'));
</script>

{#if callsFault}<Notice danger text="{t.call.unknown} {callsFault}" />{/if}

<div class="home">
  <div class="stack">
    {#if panel.inCall}<Lazy load={ESSENTIALS.call} props={{}} spinner />{:else}<AgendaCard />{/if}
    {#if content?.sharing || shares?.length || collaboration?.active}
      <Lazy load={() => import('../sharing/SharingCard.svelte')} props={{}} />
    {/if}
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

  {#if slots.length > 0}
    <div class="strip" role="group" aria-label={t.presets.title}><PresetCards {slots} /></div>
  {/if}
</div>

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
    --pad: 1rem;
  }

  .side > :global(.card) {
    gap: 0.5rem;
  }

  .actions {
    --target: var(--main-target);
    display: grid;
    flex: none;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 0.5rem;
  }

  .strip {
    --card: 6.5rem;
    display: grid;
    grid-auto-columns: minmax(9.5rem, 17.5rem);
    grid-auto-flow: column;
    grid-column: 1 / -1;
    gap: 0.5rem;
    overflow-x: auto;
  }

  @media (max-height: 700px) {
    .side {
      --pad: 0.75rem;
    }

    .strip {
      --card: 4.5rem;
    }
  }

  @media (orientation: portrait) {
    .home {
      flex: 1 0 auto;
      grid-template: 1fr auto / minmax(0, 1fr);
    }

    .stack {
      min-height: auto;
      overflow: visible;
    }

    .strip {
      --card: 5rem;
    }
  }

  @media (max-width: 600px) {
    .home {
      flex: none;
      grid-template-rows: none;
    }

    .strip {
      --card: 4.5rem;
    }
  }
</style>
