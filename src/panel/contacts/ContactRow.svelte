<script lang="ts">
  import type { Snippet } from 'svelte';
  import Avatar from '../ui/Avatar.svelte';

  interface Props {
    name: string;
    detail?: string;
    group?: boolean;
    disabled?: boolean;
    onclick(): void;
    /** Icons at its end. */
    children?: Snippet;
  }

  const { name, detail, group, disabled, onclick, children }: Props = $props();
</script>

<button type="button" class="row" {disabled} {onclick}>
  <Avatar {name} {group} />
  <span class="grow">
    <span class="name one-line">{name}</span>
    {#if detail}<span class="caption one-line">{detail}</span>{/if}
  </span>
  <span class="end row dim">{@render children?.()}</span>
</button>

<style>
  button {
    gap: var(--unit);
    padding: 0 var(--pad);
    font-size: var(--label);
  }

  .caption {
    font-size: var(--small-label);
  }

  .name {
    font-weight: 550;
  }

  .end {
    flex: none;
  }
</style>
