<script lang="ts">
  import Check from '~icons/lucide/check';
  import Pencil from '~icons/lucide/pencil';
  import { usePanel } from '../link/panel.svelte.ts';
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
  <h2 {id}>{t.presets.title}</h2>
  <p class="dim two-lines" class:alone={slots.length === 0}>{hint}</p>
  {#if !panel.guest && slots.length > 0}
    <Button tone="quiet" icon={editing ? Check : Pencil} onclick={() => (editing = !editing)}>
      <span>{editing ? t.common.done : t.common.edit}</span>
    </Button>
  {/if}
  <div class="strip"><PresetCards {slots} {editing} /></div>
</section>

<style>
  /* Its height is fixed while it loads too, so that the joystick does not move. */
  section {
    --card: calc(5 * var(--unit));
    display: grid;
    flex: none;
    grid-template:
      'title hint edit' var(--target)
      'cards cards cards' calc(2 * var(--card) + var(--space)) / auto 1fr auto;
    align-items: center;
    column-gap: var(--unit);
    margin-top: calc(var(--gap) * -1);
    font-size: var(--label);
  }

  p {
    font-size: var(--small-label);
  }

  section > :global(button) {
    grid-area: edit;
  }

  .strip {
    display: grid;
    grid-area: cards;
    grid-template-columns: repeat(5, 1fr);
    align-self: start;
  }

  @media (max-height: 700px) {
    section {
      --card: 64px;
    }
  }

  /* One row, which scrolls sideways. */
  @media (max-width: 600px), (max-height: 520px) {
    section {
      --card: clamp(48px, 12vh, 72px);
      grid-template: 'cards edit' var(--card) / 1fr auto;
      column-gap: var(--space);
      margin-top: 0;
    }

    h2,
    p:not(.alone),
    span {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }

    p {
      grid-area: cards;
    }

    .strip {
      grid-template-columns: none;
      grid-auto-columns: 128px;
      grid-auto-flow: column;
    }
  }
</style>
