<script lang="ts">
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import PinForm from '../ui/PinForm.svelte';
  import QrCode from '../ui/QrCode.svelte';
  import { SHOWN_MS, urlOf } from './invitation.ts';
  import { askForContentLink } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const { place } = usePanel();
  const link = useCommand(askForContentLink, { keepMs: SHOWN_MS, onExpired: () => onclose() });
</script>

<Dialog title={t.sharing.saveContent} {onclose}>
  {#if link.result}
    <p class="dim">{t.sharing.scan}</p>
    <QrCode url={urlOf(link.result, place)} label={t.sharing.code} />
  {:else}
    <p class="dim">{t.sharing.pinHint}</p>
    <PinForm
      label={t.sharing.pin}
      action={t.sharing.getLink}
      optional
      busy={link.busy}
      problem={explain(link.error)}
      onsubmit={link.run}
    />
  {/if}
</Dialog>
