<script lang="ts">
  import Check from '~icons/lucide/check';
  import { useActor } from '@xstate/svelte';
  import { onDestroy, untrack } from 'svelte';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Bar from '../parts/Bar.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import type { Transfer } from './requests.ts';
  import { transferMachine } from './transferMachine.ts';

  const { transfer, onclose }: { transfer: Transfer; onclose(): void } = $props();
  const title = $derived(transfer.kind === 'logs' ? s.network.download : s.transfer[transfer.kind]);
  // Once begun, an upload cannot be cancelled.
  const upload = untrack(() => transfer.kind === 'importXml');
  const panel = usePanel();
  const { snapshot, send, actorRef } = useActor(transferMachine, {
    input: { call: panel.call, transfer: untrack(() => transfer) },
  });
  const { progress, result, error } = $derived($snapshot.context);
  stayOnScreen(panel, () => $snapshot.matches('running'));

  onDestroy(() => {
    if (upload && actorRef.getSnapshot().matches('running')) panel.complain(s.transfer.xmlUnknown);
  });
</script>

<Dialog {title} {onclose}>
  {#if result}
    <Notice {...result} icon={result.danger ? undefined : Check} />
    <Button onclick={onclose}>{t.common.done}</Button>
  {:else if $snapshot.matches('failed')}
    <Notice danger text="{s.transfer.failed} {explain(error)}" />
    <Button disabled={!panel.ready} onclick={() => send({ type: 'again' })}>{s.csv.again}</Button>
  {:else}
    <p class="dim">{progress?.text ?? s.transfer.preparing}</p>
    <Bar label={title} fraction={progress?.fraction} text={progress?.text} />
    {#if !upload}<Button onclick={onclose}>{t.common.cancel}</Button>{/if}
  {/if}
</Dialog>
