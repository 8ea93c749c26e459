<script lang="ts">
  import Activity from '~icons/lucide/activity';
  import { untrack } from 'svelte';
  import { useWatch } from '../link/useWatch.ts';
  import { explain, speech, t } from '../text/text.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import { readQuality } from './inCallRequests.ts';
  import { KINDS, MEASURES } from './qualityHistory.ts';
  import Sparkline from './Sparkline.svelte';

  const { conferenceId, onclose }: { conferenceId: string; onclose(): void } = $props();

  const EVERY_MS = 1000;
  const UNITS = { rate: 'kbit/s', loss: '%', jitter: 'ms' };
  const FLOORS = { rate: 128, loss: 5, jitter: 40 };

  const reading = useWatch(readQuality, [untrack(() => conferenceId)], { everyMs: EVERY_MS });
  const figure = $derived(new Intl.NumberFormat(speech.locale, { maximumFractionDigits: 1 }));
</script>

<Dialog title={t.quality.title} wide {onclose}>
  {#if reading.value?.verdict}
    <Notice icon={Activity} text={t.quality[reading.value.verdict]} />
    <table>
      <thead>
        <tr>
          <td></td>
          {#each MEASURES as measure (measure)}<th class="caption">{t.quality[measure]}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each KINDS as kind (kind)}
          {@const samples = reading.value.history[kind]}
          {#if samples}
            <tr>
              <th scope="row">{t.quality.streams[kind]}</th>
              {#each MEASURES as measure (measure)}
                {@const values = samples.map((sample) => sample[measure])}
                <td>
                  {figure.format(values[values.length - 1] ?? 0)}
                  <span class="caption">{UNITS[measure]}</span>
                  <Sparkline {values} floor={FLOORS[measure]} />
                </td>
              {/each}
            </tr>
          {/if}
        {/each}
      </tbody>
    </table>
  {:else if reading.value || reading.error}
    <Empty icon={Activity} title={t.quality.unknown} hint={explain(reading.error)} />
  {:else}
    <Empty busy title={t.common.loading} />
  {/if}
</Dialog>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-size: var(--label);
  }

  th,
  td {
    padding: var(--space) 0 var(--space) var(--gap);
    font-weight: 550;
    text-align: left;
  }

  tbody tr {
    border-top: 1px solid var(--line);
  }

  tbody th {
    padding-left: 0;
  }

  @media (max-width: 600px) {
    table {
      font-size: var(--small-label);
    }
  }
</style>
