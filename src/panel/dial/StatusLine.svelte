<script lang="ts">
  import type { Snippet } from 'svelte';
  import Notice from '../ui/Notice.svelte';

  /** Keeps one height whatever it shows, so that the keys stay where they are. */
  const { problem, children }: { problem: string | undefined; children: Snippet } = $props();
</script>

<div class="status">
  {#if problem}
    <div class="problem scroll"><Notice danger text={problem} /></div>
  {:else}
    {@render children()}
  {/if}
</div>

<style>
  .status {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-items: center;
    height: var(--status-height, var(--main-target));
    font-size: var(--label);
    line-height: 1.15;
    contain: size;
    overflow-y: auto;
  }

  .problem {
    --notice-pad: 2px;
    display: grid;
    grid-template-rows: minmax(min-content, 1fr);
    height: 100%;
  }

  @media (max-width: 600px), (max-height: 520px) {
    .problem {
      font-size: var(--small-label);
    }
  }
</style>
