<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A name with its value or control. The two stack where there is no room for both. */
  const { name, hint, children }: { name: string; hint?: string; children?: Snippet } = $props();
</script>

<div class="line row wrap">
  <div class="name">
    <p class="two-lines">{name}</p>
    {#if hint}<p class="caption">{hint}</p>{/if}
  </div>
  {@render children?.()}
</div>

<style>
  .line {
    flex: none;
    column-gap: 1rem;
    padding-top: 0.75rem;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  .name {
    flex: 1 1 9rem;
  }

  .two-lines {
    font-weight: 550;
  }
</style>
