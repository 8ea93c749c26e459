<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import LoaderCircle from '~icons/lucide/loader-circle';

  /** Fills the place of something that is loading, empty, refused or unsupported. */
  interface Props {
    icon?: Component;
    busy?: boolean;
    title: string;
    hint?: string;
    children?: Snippet;
  }

  const { icon: Icon, busy, title, hint, children }: Props = $props();
</script>

<div class="empty">
  {#if busy}<LoaderCircle />{:else if Icon}<Icon />{/if}
  <p class="title">{title}</p>
  {#if hint}<p>{hint}</p>{/if}
  {#if children}<div class="actions row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    --icon: calc(2.5 * var(--unit));
    --stroke: 1.5;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: var(--space);
    max-width: calc(30 * var(--unit));
    margin: auto;
    padding: var(--space);
    color: var(--dim);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .title {
    color: var(--text);
    font-size: var(--empty-title, calc(1rem + var(--unit) / 4));
    font-weight: 650;
  }

  .actions {
    --icon: calc(1.5 * var(--unit));
    --stroke: 2;
    justify-content: center;
    margin-top: var(--space);
    color: var(--text);
  }
</style>
