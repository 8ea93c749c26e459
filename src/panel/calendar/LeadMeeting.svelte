<script lang="ts">
  import type { Booking } from '../../room/meetings.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import { isSameDay, minutesUntil } from './agenda.ts';
  import JoinButton from './JoinButton.svelte';
  import { spanOf, titleOf } from './wording.ts';

  const { booking, now }: { booking: Booking; now: number } = $props();
  const panel = usePanel();

  const when = $derived.by(() => {
    const minutes = minutesUntil(booking, now);
    if (minutes <= 0) return [t.calendar.now];
    if (minutes <= 60) return [t.calendar.next, t.calendar.startsIn(minutes)];
    return isSameDay(booking.start, now, panel.zone) ? [t.calendar.next] : [t.calendar.tomorrow];
  });
</script>

<div class="lead row">
  <div class="grow">
    <p class="when">{when.join(' · ')}</p>
    <h2 class="two-lines">{titleOf(booking)}</h2>
    <p class="dim two-lines">
      {spanOf(booking, panel)}{#if booking.organizer}&ensp;·&ensp;<bdi>
          {booking.organizer}
        </bdi>{/if}
    </p>
  </div>
  <JoinButton {booking} large />
</div>

<style>
  .lead {
    flex: none;
    gap: var(--gap);
    padding: var(--pad);
    background: linear-gradient(150deg, var(--accent-wash), var(--surface) 90%);
  }

  .when {
    color: var(--accent);
    font-weight: 650;
  }

  h2 {
    margin: 4px 0;
    font-size: var(--headline);
    line-height: 1.15;
  }

  @media (max-width: 600px) {
    .lead {
      flex-direction: column;
      align-items: stretch;
    }
  }

  @media (max-height: 520px) {
    .lead {
      --headline: var(--title);
      font-size: var(--caption);
    }

    .lead > :global(button[data-tone]) {
      --icon: 24px;
      padding: 0 12px;
      font-size: var(--label);
    }
  }
</style>
