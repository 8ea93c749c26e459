<script lang="ts">
  import CalendarClock from '~icons/lucide/calendar-clock';
  import X from '~icons/lucide/x';
  import { useActor } from '@xstate/svelte';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { quoted } from '../text/format.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { bookingToWarnOf, minutesUntil } from './agenda.ts';
  import { reminderMachine } from './reminderMachine.ts';
  import { titleOf } from './wording.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const { snapshot, send } = useActor(reminderMachine);

  const next = $derived(
    bookingToWarnOf(panel.room.meetings ?? [], panel.now, panel.busy, panel.zone),
  );
  // Those who joined it early need no warning.
  const id = $derived(next?.id === dialer.meetingId ? undefined : next?.id);
  $effect(() => send({ type: 'due', id }));
</script>

{#if next && $snapshot.matches('warning')}
  <Notice
    icon={CalendarClock}
    text={t.calendar.reminder(quoted(titleOf(next)), minutesUntil(next, panel.now))}
  >
    <Button
      icon={X}
      tone="quiet"
      aria-label={t.common.dismiss}
      onclick={() => send({ type: 'dismiss' })}
    />
  </Notice>
{/if}
