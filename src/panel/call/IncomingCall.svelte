<script lang="ts">
  import { partiesIn } from '../../room/calls.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { useDialer } from './dialer.svelte.ts';
  import Ringing from './Ringing.svelte';

  const panel = usePanel();
  const dialer = useDialer();
  const caller = $derived(partiesIn(panel.room.calls, 'incoming')[0]);
</script>

{#if dialer.tones}
  {@const { sequence } = dialer.tones}
  {#key dialer.tones}<Lazy
      load={() => import('./TonesAfterDial.svelte')}
      props={{ sequence }}
    />{/key}
{/if}
{#if caller}{#key caller.id}<Ringing {caller} />{/key}{/if}
