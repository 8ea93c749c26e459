<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import CalendarOff from '@lucide/svelte/icons/calendar-off';
  import type { Booking } from '../../room/meetings.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import { agendaOf, isAllDay } from './agenda.ts';
  import JoinButton from './JoinButton.svelte';
  import LeadMeeting from './LeadMeeting.svelte';
  import { titleOf } from './wording.ts';

  const panel = usePanel();
  const meetings = $derived(panel.room.meetings);
  const now = $derived(panel.minute);
  const { lead, rest } = $derived(agendaOf(meetings ?? [], now, panel.tzOffset));

  const status = $derived(panel.room.calendar?.status || 'ONLINE');
  const trouble = $derived(
    status === 'ONLINE'
      ? undefined
      : ((t.calendar.status as Record<string, string>)[status] ?? t.calendar.unavailable),
  );
  const freeHint = $derived(panel.takenOverBy ? undefined : t.calendar.freeHint);
  const why = $derived(meetings ? undefined : panel.whyUnknown('meetings'));

  function startOf(booking: Booking): string {
    if (isAllDay(booking)) return t.calendar.allDay;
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
          <span class="title two-lines grow">{titleOf(booking)}</span>
          <JoinButton {booking} />
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  section {
    gap: 0;
    min-height: 14rem;
    padding: 0;
    overflow: hidden;
  }

  ul,
  .trouble {
    padding: 0 var(--pad) 0.5rem;
  }

  li {
    gap: 1rem;
    min-height: 3.75rem;
    border-top: 1px solid var(--line);
  }

  li:first-child {
    border-top: 0;
  }

  .start {
    flex: none;
    min-width: 5rem;
  }

  .title {
    font-weight: 550;
  }

  .cancelled .title {
    color: var(--dim);
    font-weight: inherit;
    text-decoration: line-through;
  }

  @media (max-width: 600px) {
    li {
      gap: 0.5rem;
    }

    .start {
      min-width: 3.25rem;
    }
  }
</style>
