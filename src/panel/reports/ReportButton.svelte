<script lang="ts">
  import MessageWarning from '~icons/lucide/message-square-warning';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';

  const panel = usePanel();
  // The dialog belongs to one visit, so its note is gone when the panel is left alone.
  let openIn = $state<number>();
</script>

<Button
  icon={MessageWarning}
  tone="quiet"
  aria-label={t.common.reportProblem}
  disabled={panel.health === 'down'}
  onclick={() => (openIn = panel.visit)}
>
  <span>{t.common.reportProblem}</span>
</Button>

{#if openIn === panel.visit}
  <Lazy
    load={() => import('./ReportDialog.svelte')}
    props={{ onclose: () => (openIn = undefined) }}
  />
{/if}

<style>
  /* A notice in the header needs the space more than the label does. */
  :global(.notice ~ button) span {
    display: none;
  }

  @media (max-width: 1000px) {
    span {
      display: none;
    }
  }
</style>
