<script lang="ts">
  import { pairPanel, type Pairing } from '../../../room/staffRoutes.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NameForm from '../../ui/NameForm.svelte';
  import QrCode from '../../ui/QrCode.svelte';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  let pairing = $state.raw<Pairing>();

  function pair(name: string): void {
    command.run((call) => call(pairPanel, { name }), { onDone: (made) => (pairing = made) });
  }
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
    <NameForm busy={command.busy} problem={explain(command.error)} onsave={pair}>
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
