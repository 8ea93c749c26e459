<script lang="ts">
  import { useActor } from '@xstate/svelte';
  import { linkContent } from '../../room/routes.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import PinForm from '../ui/PinForm.svelte';
  import QrCode from '../ui/QrCode.svelte';
  import { invitationMachine } from './invitationMachine.ts';

  const { onclose }: { onclose(): void } = $props();
  const { call, place } = usePanel();
  const { snapshot, send, actorRef } = useActor(invitationMachine, {
    input: { call, root: place.root },
  });
  const { url, error } = $derived($snapshot.context);
  actorRef.subscribe((now) => now.matches('over') && onclose());
</script>

<Dialog title={t.sharing.saveContent} {onclose}>
  {#if url}
    <p class="dim">{t.sharing.scan}</p>
    <QrCode {url} label={t.sharing.code} />
  {:else}
    <p class="dim">{t.sharing.pinHint}</p>
    <PinForm
      label={t.sharing.pin}
      action={t.sharing.getLink}
      optional
      busy={$snapshot.matches('asking')}
      problem={explain(error)}
      onsubmit={(pin) => send({ type: 'ask', work: (ask) => ask(linkContent, { pin }) })}
    />
  {/if}
</Dialog>
