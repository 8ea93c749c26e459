<script lang="ts">
  import Projector from '~icons/lucide/projector';
  import type { DisplayState } from '../../room/controls.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { c } from '../text/controls.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { useControls } from './useControls.ts';

  const { display }: { display: DisplayState } = $props();
  const panel = usePanel();
  const taps = useControls();
  const heading = $props.id();

  const { id, name, faults } = $derived(display);
  const down = $derived(panel.health === 'down');
  const power = $derived((!down && display.power) || 'unknown');
  const changing = $derived(power === 'warming' || power === 'cooling');
  const running = $derived(taps.running({ kind: 'display', id }));
</script>

<section class="card stack" aria-labelledby={heading} data-power={power}>
  <div class="top row wrap">
    <div class="about row">
      <Projector />
      <div>
        <h2 id={heading} class="two-lines">{name}</h2>
        <p role="status">{c.displays.powers[power]}</p>
      </div>
    </div>
    <div class="switch">
      {#each [true, false] as on (on)}
        <Button
          busy={running?.kind === 'display' && running.on === on}
          disabled={down || changing}
          onclick={() => taps.tap({ kind: 'display', id, name, on })}
        >
          {on ? c.displays.turnOn : c.displays.turnOff}
        </Button>
      {/each}
    </div>
  </div>
  {#if faults && !down}
    <Notice
      danger
      text={c.displays.check(faults.map((one) => c.displays.faults[one]).join(', '))}
    />
  {/if}
</section>

<style>
  .top,
  .about {
    gap: var(--gap);
  }

  .about {
    --icon: calc(2.5 * var(--unit));
    flex: 99 1 calc(13 * var(--unit));
  }

  p {
    color: var(--dim);
    font-weight: 600;
  }

  [data-power='on'] p,
  [data-power='on'] .about > :global([data-icon]) {
    color: var(--accent);
  }

  h2 {
    font-size: var(--title);
  }

  .switch {
    --target: var(--main-target);
    display: grid;
    flex: 1 1 calc(20 * var(--unit));
    grid-template-columns: 1fr 1fr;
    gap: var(--space);
  }
</style>
