<script lang="ts">
  import { agendaOf } from '../calendar/agenda.ts';
  import { titleOf } from '../calendar/wording.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import { shieldScreen } from '../ui/overlay.ts';

  const { hint }: { hint?: string } = $props();
  const panel = usePanel();
  const { lead } = $derived(agendaOf(panel.room.meetings ?? [], panel.minute, panel.zone));

  // A step each minute, on a path that takes hours to repeat, so that nothing burns in.
  const step = $derived(panel.minute / 60_000);
  const drift = $derived(`translate(${Math.sin(step / 3) * 8}vw, ${Math.cos(step / 4.7) * 14}vh)`);

  function cover(dialog: HTMLDialogElement): () => void {
    dialog.showModal();
    return shieldScreen;
  }
</script>

<!-- It covers the dock too, so that a waking touch presses nothing. It never shows in a meeting. -->
<dialog aria-label={hint ?? t.idle.wake} {@attach cover}>
  <div class="stack" style:transform={drift}>
    <p class="name one-line">{panel.room.name}</p>
    <time>{panel.time(panel.minute)}</time>
    <p>{panel.time(panel.minute, 'day')}</p>
    {#if lead}
      <p class="meeting row">
        <span class="when">
          {lead.start <= panel.minute ? t.calendar.now : panel.time(lead.start)}
        </span>
        <span class="one-line">{titleOf(lead)}</span>
      </p>
    {/if}
    <p class="hint">{hint ?? t.idle.wake}</p>
  </div>
</dialog>

<style>
  /* Dark in both themes: it is on all night. */
  dialog {
    display: grid;
    place-items: center;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    border: 0;
    outline: none;
    background: #05070a;
    color: #98a4b5;
    font-size: min(var(--title), 6vh);
    overflow: hidden;
  }

  div {
    align-items: center;
    gap: var(--space);
    max-width: 76vw;
  }

  p {
    max-width: 100%;
  }

  time {
    color: #dde3ec;
    font-size: min(9 * var(--unit), 16vw, 24vh);
    font-weight: 300;
    line-height: 1.2;
    white-space: nowrap;
  }

  .meeting {
    gap: var(--unit);
    margin-top: 4vh;
    color: #dde3ec;
  }

  .when {
    flex: none;
    color: #82b6ff;
  }

  .hint {
    margin-top: 4vh;
    font-size: var(--label);
  }
</style>
