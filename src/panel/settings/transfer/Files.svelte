<script lang="ts">
  import FileDown from '~icons/lucide/file-down';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import Group from '../parts/Group.svelte';
  import FileButton from './FileButton.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import type { Transfer } from './requests.ts';
  import { fileName } from './saveFile.ts';
  import TransferDialog from './TransferDialog.svelte';

  const panel = usePanel();
  const disabled = $derived(!panel.ready);

  let csv = $state.raw<File>();
  let xml = $state.raw<File>();
  let transfer = $state.raw<Transfer>();

  function saveCsv(): void {
    transfer = { kind: 'exportCsv', name: fileName(panel, 'contacts', 'csv') };
  }

  function saveXml(): void {
    transfer = { kind: 'exportXml', name: fileName(panel, 'directory', 'xml') };
  }
</script>

<Group title={s.transfer.csv} hint={s.transfer.csvHint}>
  <div class="row wrap">
    <FileButton
      label={s.transfer.importCsv}
      accept=".csv,.tsv,.txt,.vcf,.vcard,.xlsx,.xlsm,text/*"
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
    onconfirm={() => (transfer = xml && { kind: 'importXml', file: xml })}
    onclose={() => (xml = undefined)}
  />
{/if}
{#if transfer}<TransferDialog {transfer} onclose={() => (transfer = undefined)} />{/if}
