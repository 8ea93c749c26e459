<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { useActorRef } from '@xstate/svelte';
  import Notice from '../ui/Notice.svelte';
  import { usePanel } from './panel.svelte.ts';
  import { toastMachine } from './toastMachine.ts';

  const panel = usePanel();
  const timer = useActorRef(toastMachine);
  timer.on('over', () => (panel.toast = undefined));

  $effect(() => {
    if (panel.toast) timer.send({ type: panel.toast.danger ? 'trouble' : 'news' });
  });
</script>

<div aria-live="polite">
  {#if panel.toast}
    <Notice {...panel.toast} icon={panel.toast.danger ? undefined : Check} />
  {/if}
</div>

<style>
  /* Touches pass through, so a message never stands between a finger and a control. */
  div {
    position: absolute;
    right: var(--pad);
    bottom: var(--gap);
    left: var(--pad);
    z-index: 2;
    width: fit-content;
    margin: auto;
    border-radius: var(--round);
    box-shadow: var(--shadow);
    pointer-events: none;
    --target: 3.5rem;
  }
</style>
