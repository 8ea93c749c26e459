<script lang="ts">
  import Check from '~icons/lucide/check';
  import { useActorRef } from '@xstate/svelte';
  import Notice from '../ui/Notice.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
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
  /* Above dialogs. Touches pass through, so that a message blocks no control. */
  div {
    --target: calc(3.5 * var(--unit));
    z-index: 5;
    grid-area: main;
    place-self: end center;
    margin: var(--gap) var(--pad);
    border-radius: var(--round);
    box-shadow: var(--shadow);
    pointer-events: none;
  }
</style>
