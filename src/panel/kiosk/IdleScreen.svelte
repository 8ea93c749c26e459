<script lang="ts">
  import { agendaOf } from '../calendar/agenda.ts';
  import { titleOf } from '../calendar/wording.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import { modal } from '../ui/modal.ts';

  const panel = usePanel();
  const { lead } = $derived(agendaOf(panel.room.meetings ?? [], panel.minute, panel.tzOffset));

  // A step each minute, on a path that takes hours to repeat, so that nothing burns in.
  const step = $derived(panel.minute / 60_000);
  const drift = $derived(`translate(${Math.sin(step / 3) * 8}vw, ${Math.cos(step / 4.7) * 14}vh)`);
</script>

<!-- Modal, so that the touch or key that wakes the panel reaches nothing beneath. -->
<dialog aria-label={t.idle.wake} {@attach modal}>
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
    <p class="hint">{t.idle.wake}</p>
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
    font-size: var(--title);
    overflow: hidden;
  }

  div {
    align-items: center;
    gap: 0.5rem;
    max-width: 76vw;
  }

  p {
    max-width: 100%;
  }

  time {
    color: #dde3ec;
    font-size: min(9rem, 16vw);
    font-weight: 300;
    line-height: 1.2;
    white-space: nowrap;
  }

  .meeting {
    gap: 1rem;
    margin-top: 2rem;
    color: #dde3ec;
  }

  .when {
    flex: none;
    color: #82b6ff;
  }

  .hint {
    margin-top: 2rem;
    font-size: 1.125rem;
  }
</style>
