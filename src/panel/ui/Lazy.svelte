<script lang="ts" generics="Props extends Record<string, unknown>">
  import { untrack, type Component } from 'svelte';
  import { t } from '../text/text.svelte.ts';
  import Empty from './Empty.svelte';
  import { loading } from './loading.svelte.ts';

  /** A component that is no part of the first load. */
  interface LazyProps {
    load(): Promise<{ default: Component<Props> }>;
    props: Props;
    spinner?: boolean;
  }

  const { load, props, spinner }: LazyProps = $props();

  let Loaded = $state.raw<Component<Props>>();
  untrack(() => load()).then(
    (module) => (Loaded = module.default),
    () => (loading.broken = true),
  );
</script>

{#if Loaded}
  <Loaded {...props} />
{:else if spinner}
  <Empty busy title={t.common.loading} />
{/if}
