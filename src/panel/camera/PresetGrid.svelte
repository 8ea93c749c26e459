<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import PresetCards from './PresetCards.svelte';
  import { slotsOf } from './slots.ts';

  const panel = usePanel();
  const id = $props.id();
  const slots = $derived(slotsOf(panel.room).filter((slot) => slot.stored || !panel.guest));
  let editing = $state(false);

  const hint = $derived.by(() => {
    const why = panel.whyUnknown('presets');
    if (!panel.room.presets) return why ? `${t.presets.unknown} ${why}` : t.common.loading;
    if (slots.length === 0) return t.presets.none;
    if (panel.guest) return '';
    return editing ? t.presets.editHint : t.presets.hint;
  });
</script>

<section aria-labelledby={id}>
  <div class="head row">
    <h2 {id}>{t.presets.title}</h2>
    <p class="caption grow">{hint}</p>
    {#if !panel.guest && slots.length > 0}
      <Button tone="quiet" icon={editing ? Check : Pencil} onclick={() => (editing = !editing)}>
        {editing ? t.common.done : t.common.edit}
      </Button>
    {/if}
  </div>
  <div class="cards" class:all={!panel.guest}><PresetCards {slots} {editing} /></div>
</section>

<style>
  section {
    --card: 5rem;
    flex: none;
    margin-top: calc(var(--gap) * -1);
  }

  .head {
    gap: 1rem;
    min-height: var(--target);
  }

  h2 {
    flex: none;
  }

  .cards {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: 0.5rem;
  }

  /* Its place is kept while it loads, so that the joystick does not move. */
  .all {
    min-height: calc(2 * var(--card) + 0.5rem);
  }

  @media (max-height: 700px) {
    section {
      --card: 4rem;
    }
  }

  @media (max-width: 600px) {
    section {
      --card: 4.5rem;
      margin-top: 0;
    }

    .head {
      margin-bottom: 0.5rem;
    }

    .cards {
      grid-template-columns: repeat(2, 1fr);
    }
  }
</style>
