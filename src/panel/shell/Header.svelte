<script lang="ts">
  import { partiesIn } from '../../room/calls.ts';
  import FullScreenButton from '../kiosk/FullScreenButton.svelte';
  import ReportButton from '../reports/ReportButton.svelte';
  import { t } from '../text/text.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import Notices from './Notices.svelte';
  import { usePanel } from '../link/panel.svelte.ts';

  const panel = usePanel();
  const name = $derived(panel.room.name || t.status.room);

  const status = $derived.by(() => {
    const { calls, device, ssh } = panel.room;
    if (!panel.ready) return device === 'connecting' ? 'connecting' : 'offline';
    if (panel.guest) return 'guest';
    if (partiesIn(calls, 'incoming').length > 0) return 'ringing';
    if (partiesIn(calls, 'connected').length > 0) return 'inCall';
    if (panel.inCall) return 'calling';
    return panel.takenOverBy ?? (ssh?.wasDoNotDisturb ? 'mayRejectCalls' : 'ready');
  });

  // Until the room's zone is known, the tablet's could show the wrong hour.
  const hasClock = $derived(Boolean(panel.room.clock ?? panel.room.faults.clock));
</script>

<svelte:head><title>{name} · Roomdeck</title></svelte:head>

<header class="row">
  <Notices />
  <h1 class="one-line grow">{name}</h1>
  {#if panel.room.ssh && panel.started}
    <Lazy load={() => import('./HeaderButtons.svelte')} props={{}} />
  {/if}
  {#if !panel.guest}<ReportButton />{/if}
  <p class="status row" role="status" data-status={status}>{t.status[status]}</p>
  {#if hasClock && panel.started}<time>{panel.time(panel.minute)}</time>{/if}
  {#if !panel.guest}<FullScreenButton />{/if}
</header>

<style>
  header {
    --height: calc(2.5 * var(--unit) + 2 * var(--gap));
    grid-area: header;
    gap: var(--gap);
    height: var(--height);
    padding: 0 var(--pad);
    font-size: var(--label);
  }

  h1,
  time {
    font-size: calc(var(--label) * 4 / 3);
    font-weight: 650;
  }

  .status,
  time {
    flex: none;
  }

  .status {
    gap: 0.5em;
    padding: 0.333em 0.875em;
    border-radius: 2em;
    background: var(--surface);
    font-weight: 550;
  }

  .status::before {
    content: '';
    width: 0.556em;
    height: 0.556em;
    border-radius: 50%;
    background: var(--accent);
  }

  [data-status='offline']::before,
  [data-status='mayRejectCalls']::before,
  [data-status='connecting']::before {
    background: none;
    box-shadow: inset 0 0 0 2px var(--dim);
  }

  /* A notice takes the place of the room's name, so that it moves no control. */
  header > :global(.notice) {
    --notice-pad: 2px;
    z-index: 2;
    flex: 1;
    align-self: flex-start;
    margin-top: calc((var(--height) - var(--target)) / 2);
    line-height: 1.15;
  }

  header > :global(.notice ~ .notice) {
    display: none;
  }

  :global(.notice) ~ h1 {
    position: absolute;
    width: 1px;
    clip-path: inset(50%);
  }

  @media (max-width: 1100px) {
    header > :global(.notice) {
      font-size: var(--small-label);
    }
  }

  @media (max-width: 600px), (max-height: 520px) {
    h1,
    time {
      font-size: var(--label);
    }

    .status {
      font-size: var(--small-label);
    }
  }

  @media (max-height: 520px) {
    header {
      --height: 52px;
    }
  }

  @media (max-width: 600px) {
    header {
      --height: 64px;
    }

    :global(.notice) ~ :is(.status, time) {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
