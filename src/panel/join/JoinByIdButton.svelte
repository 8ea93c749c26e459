<script lang="ts">
  import Hash from '~icons/lucide/hash';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';

  const panel = usePanel();
</script>

{#if !panel.takenOverBy && !panel.inCall && panel.room.options.joinServices.length > 0}
  <Button icon={Hash} onclick={() => (panel.screen = 'join')}>{t.call.joinById}</Button>
{/if}
