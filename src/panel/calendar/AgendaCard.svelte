<script lang="ts">
  import CalendarCheck from '~icons/lucide/calendar-check';
  import CalendarOff from '~icons/lucide/calendar-off';
  import type { Booking } from '../../room/meetings.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import { agendaOf, isAllDay } from './agenda.ts';
  import JoinButton from './JoinButton.svelte';
  import LeadMeeting from './LeadMeeting.svelte';
  import { spanOf, spansDays, titleOf } from './wording.ts';

  const panel = usePanel();
  const meetings = $derived(panel.room.meetings);
  const now = $derived(panel.minute);
  const { lead, rest } = $derived(agendaOf(meetings ?? [], now, panel.zone));

  const status = $derived(panel.room.calendar?.status || 'ONLINE');
  const trouble = $derived(
    status === 'ONLINE'
      ? undefined
      : ((t.calendar.status as Record<string, string>)[status] ?? t.calendar.unavailable),
  );
  const freeHint = $derived(panel.takenOverBy ? undefined : t.calendar.freeHint);
  const why = $derived(meetings ? undefined : panel.whyUnknown('meetings'));

  function startOf(booking: Booking): string {
    if (isAllDay(booking, panel.zone)) return t.calendar.allDay;
    return booking.start <= now && !booking.cancelled ? t.calendar.now : panel.time(booking.start);
  }
</script>

<section class="card stack grow" aria-label={t.calendar.title}>
  {#if lead}
    <LeadMeeting booking={lead} {now} />
    {#if trouble}<p class="caption trouble" role="status">{trouble}</p>{/if}
  {:else if trouble}
    <Empty
      icon={CalendarOff}
      busy={status === 'CONNECTING'}
      title={trouble}
      hint={status === 'DISABLED' ? freeHint : t.calendar.statusHint}
    />
  {:else if meetings}
    <Empty icon={CalendarCheck} title={t.calendar.free} hint={freeHint} />
  {:else if why}
    <Empty icon={CalendarOff} title={t.calendar.unavailable} hint={why} />
  {:else}
    <Empty busy title={t.common.loading} />
  {/if}

  {#if rest.length > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and may hold no button) -->
    <ul class="scroll" tabindex="0" aria-label={t.calendar.later}>
      {#each rest as booking (booking)}
        <li class="row" class:cancelled={booking.cancelled}>
          <span class="start dim">{startOf(booking)}</span>
          <span class="grow">
            <span class="title two-lines">{titleOf(booking)}</span>
            {#if spansDays(booking, panel) && !isAllDay(booking, panel.zone)}
              <span class="caption">{spanOf(booking, panel)}</span>
            {/if}
          </span>
          <JoinButton {booking} />
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section {
    gap: 0;
    min-height: calc(2 * var(--target) + 2 * var(--pad));
    padding: 0;
    overflow-y: auto;
  }

  ul,
  .trouble {
    padding: 0 var(--pad) var(--space);
  }

  /* It takes the room that the first meeting leaves. */
  ul {
    --caption: var(--small-label);
    flex: 1 0 var(--target);
    font-size: var(--label);
  }

  li {
    gap: var(--gap);
    min-height: calc(var(--target) + 1.5 * var(--space));
    border-top: 1px solid var(--line);
  }

  li:first-child {
    border-top: 0;
  }

  .start {
    flex: none;
    min-width: 4.4em;
  }

  .title {
    font-weight: 550;
  }

  .cancelled .title {
    color: var(--dim);
    font-weight: inherit;
    text-decoration: line-through;
  }

  @media (orientation: portrait) {
    section {
      min-height: calc(14 * var(--unit));
    }
  }

  @media (max-width: 600px), (max-height: 520px) {
    ul {
      --label: 16px;
    }

    .start {
      min-width: 3em;
    }
  }
</style>
