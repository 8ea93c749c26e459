<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { Snippet } from 'svelte';

  /** Fills the place of something that is loading, empty, refused or unsupported. */
  interface Props {
    icon?: LucideIcon;
    busy?: boolean;
    title: string;
    hint?: string;
    children?: Snippet;
  }

  const { icon: Icon, busy, title, hint, children }: Props = $props();
</script>

<div class="empty">
  {#if busy}<LoaderCircle class="spin" />{:else if Icon}<Icon strokeWidth={1.5} />{/if}
  <p class="title">{title}</p>
  {#if hint}<p>{hint}</p>{/if}
  {#if children}<div class="actions row wrap">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    --icon: 2.5rem;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 0.5rem;
    max-width: 30rem;
    margin: auto;
    padding: 0.5rem;
    color: var(--dim);
    text-align: center;
    overflow-wrap: anywhere;
  }

  .title {
    color: var(--text);
    font-size: 1.25rem;
    font-weight: 650;
  }

  .actions {
    --icon: 1.5rem;
    justify-content: center;
    margin-top: 0.5rem;
    color: var(--text);
  }
</style>
