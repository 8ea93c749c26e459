<script lang="ts">
  import Lazy from '../shell/Lazy.svelte';
  import { usePanel } from '../shell/panel.svelte.ts';
  import Unlock from './Unlock.svelte';

  const panel = usePanel();
  // This only spares a presenter the download. The gateway checks every request.
  const admitted = $derived(panel.room.access.level === 'admin' || panel.room.access.elevated);
</script>

{#if admitted}
  <Lazy load={() => import('./Sections.svelte')} props={{}} spinner />
{:else}
  <Unlock />
{/if}
