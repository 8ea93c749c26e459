<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import type { Snippet } from 'svelte';

  interface Props {
    text: string;
    danger?: boolean;
    icon?: LucideIcon;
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
    gap: 0.75rem;
    min-height: var(--target);
    padding-left: 1rem;
    border-radius: var(--round);
    background: var(--accent-wash);
    color: var(--accent);
  }

  .danger {
    background: var(--red-wash);
    color: var(--red-text);
  }

  p {
    padding: 0.5rem 1rem 0.5rem 0;
    color: var(--text);
    overflow-wrap: anywhere;
  }
</style>
