<script lang="ts">
  import type { ContactRow, Preview } from '../../../contacts/index.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Notice from '../../ui/Notice.svelte';
  import StatusLabel from '../../ui/StatusLabel.svelte';
  import Row from '../parts/Row.svelte';
  import Rejections from './Rejections.svelte';

  const SAMPLES = 5;

  const { preview }: { preview: Preview } = $props();
  const { rows, problems, repeats, ignoredColumns, numericColumns, encoding } = $derived(preview);
  const guessed = $derived(encoding === 'windows-1252');

  // A wrong encoding shows only in names with accents, so those come first.
  const plain = ({ contact }: ContactRow): number => Number(/^[ -~]*$/.test(contact.name));
  const samples = $derived(
    (guessed ? [...rows].sort((a, b) => plain(a) - plain(b)) : rows).slice(0, SAMPLES),
  );
</script>

{#if guessed}<Notice text={s.csv.guessed} />{/if}
{#if numericColumns.length > 0}<Notice
    text={s.csv.numeric(numericColumns.map(quoted).join(', '))}
  />{/if}
<Rejections {problems} />
{#if rows.length > 0}
  <h3><StatusLabel severity="good" text={s.csv.ready(rows.length)} /></h3>
{:else}
  <Notice danger text={s.csv.none} />
{/if}
{#each samples as { line, contact } (line)}
  {@const { name, sip, h323, phone, email } = contact}
  <Row {name} hint={[...sip, ...h323, ...phone, ...email].map(quoted).join(' · ')} />
{/each}
{#if rows.length > SAMPLES}<p class="dim">{s.csv.more(rows.length - SAMPLES)}</p>{/if}
{#if repeats.length > 0}<p class="dim">{s.csv.repeats(repeats.length)}</p>{/if}
{#if ignoredColumns.length > 0}
  <p class="dim">{s.csv.ignored(ignoredColumns.map(quoted).join(', '))}</p>
{/if}
