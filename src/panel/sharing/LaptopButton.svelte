<script lang="ts">
  import Laptop from '@lucide/svelte/icons/laptop';
  import { startDeviceMode, stopDeviceMode } from '../../videoos/areas/systemModes.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';

  const panel = usePanel();
  const dialer = useDialer();
  const command = useCommand(panel.call);
  const on = $derived(panel.takenOverBy === 'laptop');

  function toggle(): void {
    const op = on ? stopDeviceMode : startDeviceMode;
    dialer.handled(false);
    command.run((call) => call(op), {
      onError: (error) => panel.complain(t.sharing.laptopFailed, error),
    });
  }
</script>

{#if on || (panel.room.faults.deviceMode !== 'unsupported' && !panel.inCall)}
  <Button
    icon={Laptop}
    aria-pressed={on}
    busy={command.busy}
    disabled={!panel.ready}
    onclick={toggle}
  >
    {t.sharing.laptop}
  </Button>
{/if}
