<script lang="ts">
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NameForm from '../../ui/NameForm.svelte';
  import QrCode from '../../ui/QrCode.svelte';
  import { addPanel } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(addPanel);
  const pairing = $derived(command.result);
</script>

<Dialog title={s.panels.pair} wide {onclose}>
  {#if pairing}
    <div class="pairing">
      <div class="stack">
        <QrCode url={new URL(pairing.url, panel.place.root).href} label={t.sharing.code} />
      </div>
      <div class="stack" role="status">
        <p>{s.panels.pairHint}</p>
        <p class="code">{pairing.code.replace(/^\d{3}/, '$& ')}</p>
        <p class="dim">{s.panels.codeHint}</p>
      </div>
    </div>
  {:else}
    <NameForm busy={command.busy} problem={explain(command.error)} onsave={command.run}>
      <p class="dim">{s.panels.nameHint}</p>
    </NameForm>
  {/if}
</Dialog>

<style>
  .pairing {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    align-items: center;
    gap: var(--pad);
  }

  .code {
    font-size: 3rem;
    font-weight: 650;
    letter-spacing: 0.06em;
  }
</style>
