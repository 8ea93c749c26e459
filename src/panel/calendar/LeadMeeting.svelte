<script lang="ts">
  import type { Booking } from '../../room/meetings.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import { endOfDay, isAllDay, minutesUntil } from './agenda.ts';
  import JoinButton from './JoinButton.svelte';
  import { titleOf } from './wording.ts';

  const { booking, now }: { booking: Booking; now: number } = $props();
  const panel = usePanel();

  const when = $derived.by(() => {
    const minutes = minutesUntil(booking, now);
    if (minutes <= 0) return [t.calendar.now];
    if (minutes <= 60) return [t.calendar.next, t.calendar.startsIn(minutes)];
    return booking.start < endOfDay(now, panel.tzOffset)
      ? [t.calendar.next]
      : [t.calendar.tomorrow];
  });
  const span = $derived(
    isAllDay(booking)
      ? t.calendar.allDay
      : `${panel.time(booking.start)} – ${panel.time(booking.end)}`,
  );
</script>

<div class="lead row">
  <div class="grow">
    <p class="when">{when.join(' · ')}</p>
    <h2 class="two-lines">{titleOf(booking)}</h2>
    <p class="dim one-line">
      {span}{#if booking.organizer}&ensp;·&ensp;<bdi>{booking.organizer}</bdi>{/if}
    </p>
  </div>
  <JoinButton {booking} large />
</div>

<style>
  .lead {
    flex: none;
    gap: 1rem;
    padding: var(--pad);
    background: linear-gradient(150deg, var(--accent-wash), var(--surface) 90%);
  }

  .when {
    color: var(--accent);
    font-weight: 650;
  }

  h2 {
    margin: 0.25rem 0;
    font-size: var(--headline);
    line-height: 1.15;
  }

  @media (max-width: 600px) {
    .lead {
      flex-direction: column;
      align-items: stretch;
    }
  }
</style>
