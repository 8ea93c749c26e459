<script lang="ts">
  import MuteButton from '../audio/MuteButton.svelte';
  import VideoButton from '../audio/VideoButton.svelte';
  import Volume from '../audio/Volume.svelte';
  import HangUpButton from '../call/HangUpButton.svelte';
  import { t } from '../text/text.svelte.ts';
  import { usePanel } from './panel.svelte.ts';

  const panel = usePanel();
</script>

<section aria-label={t.dock.label} class:guest={panel.guest}>
  <MuteButton />
  {#if !panel.guest}<VideoButton />{/if}
  <div class="volume"><Volume /></div>
  {#if panel.inCall}<div class="end"><HangUpButton /></div>{/if}
</section>

<style>
  /* Hang up has its place even when it is not there, so that nothing moves when a call begins. */
  section {
    display: grid;
    grid-area: dock;
    grid-template: 'mic video volume end' auto / 11.5rem 11.5rem minmax(0, 1fr) 10.5rem;
    align-items: center;
    gap: var(--gap);
    padding: var(--gap) var(--pad);
    border-top: 1px solid var(--line);
    background: var(--surface);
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
      grid-template-columns: 10rem 10rem minmax(0, 1fr) 9.5rem;
    }
  }

  @media (max-width: 900px) {
    section {
      grid-template: 'volume volume volume' auto 'mic video end' auto / 1fr 1fr 1fr;
    }
  }

  section.guest {
    grid-template: 'volume' auto 'mic' auto / minmax(0, 1fr);
  }

  @media (orientation: landscape) {
    section.guest {
      grid-template: 'mic volume' auto / 12rem minmax(0, 1fr);
    }
  }
</style>
