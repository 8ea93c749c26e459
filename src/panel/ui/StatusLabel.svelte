<script lang="ts" module>
  export type Severity = 'good' | 'bad' | 'off' | 'unknown';
</script>

<script lang="ts">
  import CircleCheck from '~icons/lucide/circle-check';
  import CircleDashed from '~icons/lucide/circle-dashed';
  import CircleMinus from '~icons/lucide/circle-minus';
  import TriangleAlert from '~icons/lucide/triangle-alert';

  const ICONS = { good: CircleCheck, bad: TriangleAlert, off: CircleMinus, unknown: CircleDashed };

  const { severity, text }: { severity: Severity; text: string } = $props();
  const Icon = $derived(ICONS[severity]);
</script>

<span class="row" data-severity={severity}><Icon />{text}</span>

<style>
  span {
    color: var(--dim);
    font-weight: 550;
  }

  [data-severity='good'] {
    color: var(--accent);
  }

  [data-severity='bad'] {
    color: var(--red-text);
  }
</style>
