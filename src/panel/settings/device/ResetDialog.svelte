<script lang="ts">
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import type { Restart } from './requests.ts';

  const KEEPS = ['keepDirectory', 'keepCdr', 'keepCertificates', 'keepLogs'] as const;

  const { onconfirm, onclose }: { onconfirm(reset: Restart): void; onclose(): void } = $props();
  const panel = usePanel();

  const keep = $state({
    keepDirectory: true,
    keepCdr: true,
    keepCertificates: true,
    keepLogs: true,
  });
  let typed = $state('');
</script>

<FormDialog
  title={s.restart.reset}
  action={s.restart.resetAction}
  danger
  disabled={typed.trim().toUpperCase() !== s.restart.word}
  problem={panel.busy ? s.restart.inUse : undefined}
  onsubmit={() => onconfirm({ action: 'resetsettings', ...keep })}
  {onclose}
>
  <p class="dim">{s.restart.resetWarning}</p>
  <div>
    {#each KEEPS as name (name)}
      <Switch
        label={s.restart.keep[name]}
        checked={keep[name]}
        onchange={(on) => (keep[name] = on)}
      />
    {/each}
  </div>
  <TextField label={s.restart.typeWord(s.restart.word)} labelled focused bind:value={typed} />
</FormDialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
  }
</style>
