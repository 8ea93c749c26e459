<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Switch from '../../ui/Switch.svelte';

  const { hint, ...rest }: ComponentProps<typeof Switch> & { hint: string } = $props();
</script>

<div>
  <Switch {...rest} />
  <p class="caption">{hint}</p>
</div>

<style>
  div {
    padding-top: 0.5rem;
    border-top: 1px solid var(--line);
  }

  /* In line with the switch's label. */
  p {
    margin-top: -0.375rem;
    padding-left: 4.5rem;
  }
</style>
