<script lang="ts">
  import Video from '~icons/lucide/video';
  import type { Booking } from '../../room/meetings.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { JOIN_AHEAD_MS } from './agenda.ts';
  import { titleOf } from './wording.ts';

  const { booking, large = false }: { booking: Booking; large?: boolean } = $props();
  const panel = usePanel();
  const dialer = useDialer();
  const due = $derived(booking.start - panel.now <= JOIN_AHEAD_MS);

  function join(): void {
    const { id, fromInvitation } = booking;
    const to = { kind: 'meeting', id, fromInvitation } as const;
    dialer.dial({ name: titleOf(booking), to, viaConnector: fromInvitation });
  }
</script>

{#if booking.cancelled}
  <span class="caption">{t.calendar.cancelled}</span>
{:else if !booking.dialable}
  <span class="caption">{t.calendar.undialable}</span>
{:else if !panel.takenOverBy && !panel.inCall}
  <Button
    icon={large ? Video : undefined}
    {large}
    tone={due ? 'go' : 'plain'}
    aria-label={t.calendar.joinNamed(titleOf(booking))}
    busy={dialer.busy && dialer.meetingId === booking.id}
    disabled={!panel.ready}
    onclick={join}
  >
    {t.calendar.join}
  </Button>
{/if}

<style>
  span {
    flex: none;
  }
</style>
