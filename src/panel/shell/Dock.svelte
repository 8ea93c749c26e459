<script lang="ts">
  import MuteButton from '../audio/MuteButton.svelte';
  import VideoButton from '../audio/VideoButton.svelte';
  import Volume from '../audio/Volume.svelte';
  import type { Dialer } from '../call/dialer.svelte.ts';
  import HangUpButton from '../call/HangUpButton.svelte';
  import { t } from '../text/text.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';

  /** The call machine starts with the workspace, after the dock's first frame. */
  const { dialer }: { dialer: Dialer | undefined } = $props();
  const panel = usePanel();
</script>

<section aria-label={t.dock.label} class:guest={panel.guest}>
  <MuteButton />
  {#if !panel.guest}<VideoButton />{/if}
  <div class="volume"><Volume /></div>
  {#if panel.inCall && dialer}
    <div class="end"><HangUpButton {dialer} /></div>
  {/if}
</section>

<style>
  /* Hang up has its place even when it is not there, so that nothing moves when a call begins. */
  section {
    --button: calc(11.5 * var(--unit));
    z-index: 4;
    display: grid;
    grid-area: dock;
    grid-template: 'mic video volume end' auto / var(--button) var(--button) minmax(0, 1fr) var(
        --button
      );
    align-items: center;
    gap: var(--gap);
    padding: var(--gap) var(--pad);
    border-top: 1px solid var(--line);
    background: var(--surface);
    font-size: var(--label);
  }

  .volume {
    grid-area: volume;
  }

  .end {
    display: grid;
    grid-area: end;
  }

  @media (max-width: 1100px) {
    section {
      --button: min(168px, 17vw);
      --label: min(1.125rem, 20px);
    }
  }

  @media (max-height: 520px) {
    section {
      --label: clamp(14px, 2vw, 16px);
      padding: 4px var(--pad);
    }
  }

  @media (orientation: portrait) {
    section {
      grid-template: 'volume volume volume' auto 'mic video end' auto / 1fr 1fr 1fr;
    }
  }

  section.guest {
    grid-template: 'volume' auto 'mic' auto / minmax(0, 1fr);
  }

  @media (orientation: landscape) {
    section.guest {
      grid-template: 'mic volume' auto / var(--button) minmax(0, 1fr);
    }
  }
</style>
