<script lang="ts" generics="Value">
  import CircleAlert from '~icons/lucide/circle-alert';
  import type { Snippet } from 'svelte';
  import type { Watched } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Empty from '../../ui/Empty.svelte';
  import { whyMissing } from './whyMissing.ts';

  /** Shows the watched value. Until there is one, it shows a spinner or the error. */
  const { watched, children }: { watched: Watched<Value>; children: Snippet<[Value]> } = $props();
  const panel = usePanel();
</script>

{#if watched.value !== undefined}
  {@render children(watched.value)}
{:else if watched.error}
  <Empty icon={CircleAlert} title={s.common.unavailable} hint={whyMissing(panel, watched)} />
{:else}
  <Empty busy title={t.common.loading} />
{/if}
