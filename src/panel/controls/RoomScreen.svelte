<script lang="ts">
  import Play from '~icons/lucide/play';
  import TriangleAlert from '~icons/lucide/triangle-alert';
  import { usePanel } from '../link/panel.svelte.ts';
  import { c } from '../text/controls.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import DisplayCard from './DisplayCard.svelte';
  import { ICONS } from './icons.ts';
  import { useControls } from './useControls.ts';
  import { describeFailure } from './wording.ts';

  const panel = usePanel();
  const taps = useControls();
  const { controls, displays } = $derived(panel.room);

  // A rule or another panel may have run the control, so the state tells, and not the tap.
  const failures = $derived(
    controls.flatMap(({ id, name, lastResult }) => {
      if (!lastResult?.failed.length) return [];
      const at = lastResult.at + (panel.room.clock?.skewMs ?? 0);
      return { id, at, text: describeFailure(name, lastResult.failed) };
    }),
  );
</script>

{#if controls.length > 0}
  <div class="controls card" role="group" aria-label={c.controls.title}>
    {#each controls as { id, name, icon } (id)}
      <Button
        large
        icon={failures.some((one) => one.id === id) ? TriangleAlert : icon ? ICONS[icon] : Play}
        busy={Boolean(taps.running({ kind: 'control', id }))}
        disabled={panel.health === 'down'}
        onclick={() => taps.tap({ kind: 'control', id, name })}
      >
        <span class="two-lines">{name}</span>
      </Button>
    {/each}
  </div>
{/if}

{#if displays.length > 0}
  <div class="displays">
    {#each displays as display (display.id)}<DisplayCard {display} />{/each}
  </div>
{/if}

<!-- Last, so that a failure moves no button under a finger. -->
{#each failures as { id, at, text } (id)}
  {#if text !== panel.toast?.text}
    <Notice danger text="{text} {c.controls.lastRun(panel.time(at))}" />
  {/if}
{/each}

<style>
  div {
    display: grid;
    flex: none;
    gap: var(--gap);
  }

  .controls {
    grid-template-columns: repeat(auto-fit, minmax(min(calc(14 * var(--unit)), 100%), 1fr));
  }

  .controls > :global(button) {
    --icon: calc(2.5 * var(--unit));
    flex-direction: column;
    min-height: calc(9 * var(--unit));
  }

  .controls span {
    text-align: center;
  }

  .displays {
    grid-template-columns: repeat(auto-fit, minmax(min(calc(26 * var(--unit)), 100%), 1fr));
  }

  @media (max-height: 520px), (max-width: 600px) {
    .controls {
      padding: var(--gap);
    }

    .controls > :global(button) {
      --icon: calc(1.75 * var(--unit));
      flex-direction: row;
      min-height: var(--main-target);
    }

    .controls span {
      text-align: left;
    }
  }
</style>
