<script lang="ts">
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import { useActor } from '@xstate/svelte';
  import { endGuests, inviteGuest } from '../../room/routes.ts';
  import { useCommand } from '../link/requests.ts';
  import { invitationMachine } from '../sharing/invitationMachine.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import QrCode from '../ui/QrCode.svelte';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const ending = useCommand(panel.call);
  const { snapshot, send, actorRef } = useActor(invitationMachine, {
    input: { call: panel.call, root: panel.place.root },
  });
  const { url, error } = $derived($snapshot.context);

  actorRef.subscribe((now) => now.matches('over') && onclose());
  send({ type: 'ask', work: (call) => call(inviteGuest) });

  function end(): void {
    ending.run((call) => call(endGuests), {
      onDone() {
        panel.tell(t.guest.ended);
        onclose();
      },
    });
  }
</script>

<Dialog title={t.guest.invite} {onclose}>
  {#if url}
    <p class="dim">{t.guest.scan}</p>
    <QrCode {url} label={t.sharing.code} />
  {:else if error}
    <Empty icon={Smartphone} title={t.guest.failed} hint={explain(error)} />
  {:else}
    <Empty busy title={t.common.loading} />
  {/if}
  {#if ending.error}<Notice danger text="{t.guest.endFailed} {explain(ending.error)}" />{/if}
  {#if panel.room.guests > 0}<Button busy={ending.busy} onclick={end}>{t.guest.end}</Button>{/if}
</Dialog>
