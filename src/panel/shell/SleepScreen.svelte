<script lang="ts">
  import IdleScreen from '../kiosk/IdleScreen.svelte';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { ssh } from '../text/ssh.ts';
  import { switchSleep } from './requests.ts';

  // Covers the panel while the device sleeps. Any touch or key wakes the room.
  const panel = usePanel();
  const waking = useCommand(switchSleep, { failure: () => ssh.sleep.wakeFailed });
  // The cover hides the dock, so it never shows in a meeting, or once waking has failed.
  const isAsleep = $derived(panel.room.system?.asleep === true && !panel.busy);
  const isCovered = $derived(waking.busy || (isAsleep && !waking.error));

  $effect(() => void (isAsleep || waking.clear()));

  const wake = (): void => void (isCovered && waking.run(false));
</script>

<svelte:document onpointerdowncapture={wake} onkeydowncapture={wake} />

{#if isCovered && !panel.busy}
  <IdleScreen hint={waking.busy ? ssh.sleep.waking : ssh.sleep.asleep} />
{/if}
