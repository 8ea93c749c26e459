<script lang="ts">
  import Laptop from '~icons/lucide/laptop';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { setLaptopMode } from './requests.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const command = useCommand(setLaptopMode, { failure: () => t.sharing.laptopFailed });
  const on = $derived(panel.takenOverBy === 'laptop');

  function toggle(): void {
    dialer.send({ type: 'shield' });
    command.run(!on);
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
