<script lang="ts">
  import type { RowRejection } from '../../../contacts/index.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import StatusLabel from '../../ui/StatusLabel.svelte';
  import { describeFileRejection } from './causes.ts';

  const PAGE = 50;

  const { problems }: { problems: RowRejection[] } = $props();
  let shown = $state(PAGE);
  const rows = $derived(new Set(problems.map(({ line }) => line)).size);
</script>

{#if rows > 0}
  <h3><StatusLabel severity="bad" text={s.csv.leftOut(rows)} /></h3>
  <ul>
    {#each problems.slice(0, shown) as problem (problem)}
      <li>
        <strong>{s.csv.line(problem.line)}</strong> <span>{describeFileRejection(problem)}</span>
      </li>
    {/each}
  </ul>
  {#if problems.length > shown}
    <Button onclick={() => (shown += PAGE * 10)}>{s.csv.showMore}</Button>
  {/if}
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: minmax(5rem, auto) 1fr;
    gap: 0.5rem;
    padding: 0.5rem 0;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  strong {
    font-weight: 600;
  }

  @media (max-width: 600px) {
    li {
      grid-template-columns: 1fr;
      gap: 0;
    }
  }
</style>
