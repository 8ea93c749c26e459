<script lang="ts">
  import Reminder from '../calendar/Reminder.svelte';
  import LinkNotice from '../link/LinkNotice.svelte';
  import { t } from '../text/text.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import { usePanel } from '../link/panel.svelte.ts';

  // Most urgent first: the header shows only one.
  const panel = usePanel();
  const callsFault = $derived(
    panel.ready && !panel.guest && !panel.room.calls && panel.whyUnknown('calls'),
  );
</script>

<LinkNotice />
{#if panel.inCall && panel.room.audio?.microphones === 0}
  <Notice danger text={t.microphone.missing} />
{/if}
{#if callsFault}<Notice danger text="{t.call.unknown} {callsFault}" />{/if}
{#if panel.started}<Reminder />{/if}
