<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { ComponentProps } from 'svelte';
  import { exportXml } from '../../../videoos/areas/directory.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import Group from '../parts/Group.svelte';
  import FileButton from './FileButton.svelte';
  import { download, exportCsv, fileName, uploadXml } from './files.ts';
  import ImportDialog from './ImportDialog.svelte';
  import TransferDialog from './TransferDialog.svelte';

  const panel = usePanel();
  const disabled = $derived(!panel.ready);

  let csv = $state.raw<File>();
  let xml = $state.raw<File>();
  let job = $state.raw<Omit<ComponentProps<typeof TransferDialog>, 'onclose'>>();

  function saveCsv(): void {
    job = { title: s.transfer.exportCsv, transfer: exportCsv(fileName(panel, 'contacts', 'csv')) };
  }

  function saveXml(): void {
    const transfer = download(exportXml, fileName(panel, 'directory', 'xml'));
    job = { title: s.transfer.exportXml, transfer };
  }

  function sendXml(): void {
    if (xml) job = { title: s.transfer.importXml, transfer: uploadXml(xml), upload: true };
  }
</script>

<Group title={s.transfer.csv} hint={s.transfer.csvHint}>
  <div class="row wrap">
    <FileButton
      label={s.transfer.importCsv}
      accept=".csv,.tsv,.txt,text/*"
      {disabled}
      onpick={(file) => (csv = file)}
    />
    <Button icon={FileDown} {disabled} onclick={saveCsv}>{s.transfer.exportCsv}</Button>
  </div>
</Group>

<Group title={s.transfer.xml} hint={s.transfer.xmlHint}>
  <div class="row wrap">
    <FileButton
      label={s.transfer.importXml}
      accept=".xml,text/xml,application/xml"
      {disabled}
      onpick={(file) => (xml = file)}
    />
    <Button icon={FileDown} {disabled} onclick={saveXml}>{s.transfer.exportXml}</Button>
  </div>
</Group>

{#if csv}<ImportDialog file={csv} onclose={() => (csv = undefined)} />{/if}
{#if xml}
  <Confirm
    title={s.transfer.importXml}
    text={s.transfer.xmlText(quoted(xml.name))}
    action={s.csv.start}
    onconfirm={sendXml}
    onclose={() => (xml = undefined)}
  />
{/if}
{#if job}<TransferDialog {...job} onclose={() => (job = undefined)} />{/if}
