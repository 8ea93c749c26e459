<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A card of settings that belong together. */
  const { title, hint, children }: { title: string; hint?: string; children: Snippet } = $props();
</script>

<div class="card stack">
  <div>
    <h2>{title}</h2>
    {#if hint}<p class="dim">{hint}</p>{/if}
  </div>
  {@render children()}
</div>

<style>
  .card {
    flex: none;
    gap: 0.75rem;
  }

  h2 {
    font-size: 1.25rem;
  }

  p {
    margin-top: 0.25rem;
  }
</style>
