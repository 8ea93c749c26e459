<script lang="ts">
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import Unlock from './Unlock.svelte';

  const panel = usePanel();
  // This check only saves a presenter the download. The gateway itself checks every request.
  const isUnlocked = $derived(panel.room.access.level === 'admin' || panel.room.access.elevated);
</script>

{#if isUnlocked}
  <Lazy load={() => import('./Sections.svelte')} props={{}} spinner />
{:else}
  <Unlock />
{/if}
