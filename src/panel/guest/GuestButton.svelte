<script lang="ts">
  import Smartphone from '~icons/lucide/smartphone';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';

  const panel = usePanel();
  let open = $state(false);
</script>

<Button icon={Smartphone} disabled={panel.health === 'down'} onclick={() => (open = true)}>
  {t.guest.invite}
</Button>

{#if open}
  <Lazy load={() => import('./GuestDialog.svelte')} props={{ onclose: () => (open = false) }} />
{/if}
