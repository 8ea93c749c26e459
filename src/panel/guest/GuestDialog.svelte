<script lang="ts">
  import Smartphone from '~icons/lucide/smartphone';
  import { useCommand } from '../link/useCommand.ts';
  import { SHOWN_MS, urlOf } from '../sharing/invitation.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import QrCode from '../ui/QrCode.svelte';
  import { askForGuestLink, endGuestLinks } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const link = useCommand(askForGuestLink, { keepMs: SHOWN_MS, onExpired: () => onclose() });
  const ending = useCommand(endGuestLinks, {
    onDone() {
      panel.tell(t.guest.ended);
      onclose();
    },
  });

  link.run();
</script>

<Dialog title={t.guest.invite} {onclose}>
  {#if link.result}
    <p class="dim">{t.guest.scan}</p>
    <QrCode url={urlOf(link.result, panel.place)} label={t.sharing.code} />
  {:else if link.error}
    <Empty icon={Smartphone} title={t.guest.failed} hint={explain(link.error)} />
  {:else}
    <Empty busy title={t.common.loading} />
  {/if}
  {#if ending.error}<Notice danger text="{t.guest.endFailed} {explain(ending.error)}" />{/if}
  {#if panel.room.guests > 0}<Button busy={ending.busy} onclick={() => ending.run()}>
      {t.guest.end}
    </Button>{/if}
</Dialog>
