<script lang="ts">
  import Unplug from '~icons/lucide/unplug';
  import WifiOff from '~icons/lucide/wifi-off';
  import { usePanel } from './panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Notice from '../ui/Notice.svelte';

  const panel = usePanel();
  const device = $derived(panel.room.device);
</script>

{#if panel.health === 'down'}
  <Notice danger icon={WifiOff} text={t.link.gateway} />
{:else if device !== 'online' && device !== 'connecting'}
  <Notice danger icon={Unplug} text={t.link[device]} />
{/if}
