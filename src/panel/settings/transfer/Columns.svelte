<script lang="ts">
  import { FIELDS, type Field, type FileLayout } from '../../../contacts/fields.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Row from '../parts/Row.svelte';
  import Select from '../parts/Select.svelte';

  /** How each column of a file is read, with a way to correct it. */
  interface Props {
    layout: FileLayout;
    onfield(position: number, field: Field): void;
    onsheet(sheet: string): void;
  }

  const { layout, onfield, onsheet }: Props = $props();
  const { columns, sheets } = $derived(layout);
  const options = $derived(FIELDS.map((field) => [field, s.csv.fields[field]] as const));
</script>

<div class="stack">
  <h3>{s.csv.columns}</h3>
  {#if sheets && sheets.names.length > 1}
    <Row name={s.csv.sheet} hint={s.csv.sheetHint(sheets.names.length)}>
      <Select
        label={s.csv.sheet}
        options={sheets.names.map((name) => [name, name] as const)}
        value={sheets.chosen}
        onchange={onsheet}
      />
    </Row>
  {/if}
  {#each columns as { position, title, field, sample } (position)}
    <Row name={title} hint={s.csv.example(quoted(sample))}>
      <Select
        label={s.csv.columnField(title)}
        {options}
        value={field}
        onchange={(chosen) => onfield(position, chosen)}
      />
    </Row>
  {/each}
</div>
