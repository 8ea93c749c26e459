<script lang="ts">
  import { partiesIn } from '../../room/calls.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import Ringing from './Ringing.svelte';

  const panel = usePanel();
  const caller = $derived(partiesIn(panel.room.calls, 'incoming')[0]);
</script>

{#if caller}{#key caller.id}<Ringing {caller} />{/key}{/if}
