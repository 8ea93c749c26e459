<script lang="ts">
  import { useActor } from '@xstate/svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Keypad from '../ui/Keypad.svelte';
  import Notice from '../ui/Notice.svelte';
  import { tonesMachine } from './tonesMachine.ts';

  const SHOWN = 16;

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const { snapshot, send } = useActor(tonesMachine, { input: { call: panel.call } });
  const { sent, waiting, error } = $derived($snapshot.context);

  // The dialog stays open until the last tone is sent, or the far end would get half a passcode.
  let closing = $state(false);
  $effect(() => {
    if (!closing || waiting) return;
    if (error) panel.complain(t.call.tonesFailed, error);
    onclose();
  });

  function press(key: string): void {
    if (/^[\d*#]$/.test(key)) send({ type: 'press', key });
  }
</script>

<svelte:window onkeydown={({ key, repeat }) => repeat || press(key)} />

<Dialog title={t.call.tones} onclose={() => (closing = true)}>
  <output aria-label={t.call.tonesSent} class:dim={!sent}>
    {sent.slice(-SHOWN) || t.call.tonesHint}
  </output>
  <div><Keypad onpress={press} /></div>
  {#if error}<Notice danger text="{t.call.tonesFailed} {explain(error)}" />{/if}
</Dialog>

<style>
  output {
    overflow: hidden;
    font-size: calc(var(--label) * 4 / 3);
    line-height: var(--target);
    text-align: center;
    white-space: nowrap;
    flex: none;
  }

  .dim {
    font-size: var(--label);
  }

  div {
    --key: clamp(var(--target), 9vh, 4.5 * var(--unit));
  }
</style>
