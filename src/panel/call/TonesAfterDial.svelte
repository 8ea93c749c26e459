<script lang="ts">
  import Grip from '~icons/lucide/grip';
  import { useActor } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { d } from '../text/dialling.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { useDialer } from './dialer.svelte.ts';
  import { tonesMachine } from './tonesMachine.ts';

  /** Sends what followed the number, whichever screen is open. At a wait, it asks first. */
  const { sequence }: { sequence: string } = $props();
  const panel = usePanel();
  const dialer = useDialer();
  const { snapshot, send } = useActor(tonesMachine, {
    input: { call: panel.call, waiting: untrack(() => sequence) },
  });
  const { waiting, error } = $derived($snapshot.context);
  const offered = $derived(waiting.split(';')[1]?.replace(/,/g, '') ?? '');

  const end = (): void => (dialer.tones = undefined);

  $effect(() => {
    if (waiting) return;
    if (error) panel.complain(t.call.tonesFailed, error);
    else panel.tell(t.call.tonesSent);
    end();
  });
</script>

{#if $snapshot.matches('offering')}
  <Dialog title={d.offerTitle} onclose={end}>
    <Button icon={Grip} large tone="accent" onclick={() => send({ type: 'resume' })}>
      <span class="one-line">{d.send(offered)}</span>
    </Button>
  </Dialog>
{/if}
