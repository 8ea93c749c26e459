<script lang="ts">
  import Download from '~icons/lucide/download';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Group from '../parts/Group.svelte';
  import { fileName } from '../transfer/saveFile.ts';
  import TransferDialog from '../transfer/TransferDialog.svelte';
  import Probes from './Probes.svelte';

  const panel = usePanel();
  let downloading = $state(false);
</script>

<Probes />

<Group title={s.network.logs} hint={s.network.logsHint}>
  <div>
    <Button icon={Download} disabled={!panel.ready} onclick={() => (downloading = true)}>
      {s.network.download}
    </Button>
  </div>
</Group>

{#if downloading}
  <TransferDialog
    transfer={{ kind: 'logs', name: fileName(panel, 'logs', 'tar') }}
    onclose={() => (downloading = false)}
  />
{/if}
