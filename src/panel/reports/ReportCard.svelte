<script lang="ts">
  import { untrack } from 'svelte';
  import type { ProblemReport } from '../../room/reports.ts';
  import type { Call } from '../../videoos/operation.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { c } from '../text/controls.ts';
  import { formatTime, localOffset } from '../text/format.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { healthFacts } from './healthFacts.ts';
  import { KIND_ICONS } from './icons.ts';
  import { clearReport } from './requests.ts';

  interface Props {
    report: ProblemReport;
    roomName: string;
    /** The client for the report's room. */
    call: Call;
    oncleared(): void;
  }

  const { report, roomName, call, oncleared }: Props = $props();
  const heading = $props.id();
  const Icon = $derived(KIND_ICONS[report.kind]);
  const clearing = useCommand(clearReport, {
    call: untrack(() => call),
    onDone: () => oncleared(),
  });

  function clear({ detail }: MouseEvent): void {
    // The second half of a double click would land on the report that has moved up.
    if (detail < 2) clearing.run(report.id);
  }
</script>

<article class="card stack" aria-labelledby={heading}>
  <div class="row">
    <Icon />
    <h3 id={heading} class="grow"><bdi>{roomName}</bdi> · {c.problems.kinds[report.kind]}</h3>
    <Button busy={clearing.busy} onclick={clear}>
      {c.reports.clear}
    </Button>
  </div>
  {#if report.note}<p class="note" dir="auto">{report.note}</p>{/if}
  <p class="caption">
    {[formatTime(report.at, localOffset(), 'moment'), ...healthFacts(report.health)].join(' · ')}
  </p>
  {#if clearing.error}<Notice danger text={c.reports.failed} />{/if}
</article>

<style>
  article {
    gap: 0.5rem;
    padding: 1rem 1.25rem;
    overflow-wrap: anywhere;
  }

  .note {
    white-space: pre-line;
    user-select: text;
    -webkit-user-select: text;
  }
</style>
