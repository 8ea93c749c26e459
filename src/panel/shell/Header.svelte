<script lang="ts">
  import { partiesIn } from '../../room/calls.ts';
  import FullScreenButton from '../kiosk/FullScreenButton.svelte';
  import { t } from '../text/text.svelte.ts';
  import { usePanel } from './panel.svelte.ts';

  const panel = usePanel();
  const name = $derived(panel.room.name || t.status.room);

  const status = $derived.by(() => {
    const { calls, device } = panel.room;
    if (!panel.ready) return device === 'connecting' ? 'connecting' : 'offline';
    if (panel.guest) return 'guest';
    if (partiesIn(calls, 'incoming').length > 0) return 'ringing';
    if (partiesIn(calls, 'connected').length > 0) return 'inCall';
    return panel.inCall ? 'calling' : (panel.takenOverBy ?? 'ready');
  });

  // Until the room's zone is known, the tablet's could show the wrong hour.
  const hasClock = $derived(Boolean(panel.room.clock ?? panel.room.faults.clock));
</script>

<svelte:head><title>{name} · Roomdeck</title></svelte:head>

<header class="row">
  <h1 class="one-line grow">{name}</h1>
  <p class="status row" role="status" data-status={status}>{t.status[status]}</p>
  {#if hasClock && panel.started}<time>{panel.time(panel.minute)}</time>{/if}
  {#if !panel.guest}<FullScreenButton />{/if}
</header>

<style>
  header {
    grid-area: header;
    gap: 1rem;
    height: calc(2.5rem + 2 * var(--gap));
    padding: 0 var(--pad);
  }

  h1,
  time {
    font-size: var(--title);
    font-weight: 650;
  }

  .status,
  time {
    flex: none;
  }

  .status {
    padding: 0.375rem 1rem;
    border-radius: 2rem;
    background: var(--surface);
    font-weight: 550;
  }

  .status::before {
    content: '';
    width: 0.625rem;
    height: 0.625rem;
    border-radius: 50%;
    background: var(--accent);
  }

  [data-status='offline']::before,
  [data-status='connecting']::before {
    background: none;
    box-shadow: inset 0 0 0 0.125rem var(--dim);
  }

  @media (max-width: 600px) {
    header {
      gap: 0.5rem;
    }

    h1,
    time {
      font-size: 1.125rem;
    }

    .status {
      padding: 0.375rem 0.75rem;
      font-size: var(--caption);
    }
  }
</style>
