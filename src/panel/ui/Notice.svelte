<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import CircleAlert from '~icons/lucide/circle-alert';
  import Info from '~icons/lucide/info';

  interface Props {
    text: string;
    danger?: boolean;
    icon?: Component;
    /** Buttons. */
    children?: Snippet;
  }

  const { text, danger, icon, children }: Props = $props();
  const Icon = $derived(icon ?? (danger ? CircleAlert : Info));
</script>

<div class="notice row" class:danger role={danger ? 'alert' : 'status'}>
  <Icon />
  <p class="grow">{text}</p>
  {@render children?.()}
</div>

<style>
  .notice {
    flex: none;
    gap: calc(var(--space) + 4px);
    min-height: var(--target);
    padding-left: calc(var(--space) + 8px);
    border-radius: var(--round);
    background: var(--accent-wash);
    color: var(--accent);
  }

  .danger {
    background: var(--red-wash);
    color: var(--red-text);
  }

  p {
    padding: var(--notice-pad, var(--space)) var(--gap) var(--notice-pad, var(--space)) 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
