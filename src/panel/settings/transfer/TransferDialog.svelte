<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { useActor } from '@xstate/svelte';
  import { onDestroy, untrack } from 'svelte';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Bar from '../parts/Bar.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import { transferMachine, type Transfer } from './transferMachine.ts';

  interface Props {
    title: string;
    transfer: Transfer;
    /** Once begun, an upload cannot be called back. */
    upload?: boolean;
    onclose(): void;
  }

  const { title, transfer, upload, onclose }: Props = $props();
  const panel = usePanel();
  const { snapshot, send, actorRef } = useActor(transferMachine, {
    input: { call: panel.call, transfer: untrack(() => transfer) },
  });
  const { step, ending, error } = $derived($snapshot.context);
  stayOnScreen(panel, () => $snapshot.matches('running'));

  onDestroy(() => {
    if (upload && actorRef.getSnapshot().matches('running')) panel.complain(s.transfer.xmlUnknown);
  });
</script>

<Dialog {title} {onclose}>
  {#if ending}
    <Notice {...ending} icon={ending.danger ? undefined : Check} />
    <Button onclick={onclose}>{t.common.done}</Button>
  {:else if $snapshot.matches('failed')}
    <Notice danger text="{s.transfer.failed} {explain(error)}" />
    <Button disabled={!panel.ready} onclick={() => send({ type: 'again' })}>{s.csv.again}</Button>
  {:else}
    <p class="dim">{step?.text ?? s.transfer.preparing}</p>
    <Bar label={title} fraction={step?.fraction} text={step?.text} />
    {#if !upload}<Button onclick={onclose}>{t.common.cancel}</Button>{/if}
  {/if}
</Dialog>
