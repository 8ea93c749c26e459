<script lang="ts" module>
  export type Mood = 'good' | 'bad' | 'off' | 'unknown';
</script>

<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import CircleMinus from '@lucide/svelte/icons/circle-minus';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  const ICONS = { good: CircleCheck, bad: TriangleAlert, off: CircleMinus, unknown: CircleDashed };

  const { mood, text }: { mood: Mood; text: string } = $props();
  const Icon = $derived(ICONS[mood]);
</script>

<span class="row" data-mood={mood}><Icon />{text}</span>

<style>
  span {
    color: var(--dim);
    font-weight: 550;
  }

  [data-mood='good'] {
    color: var(--accent);
  }

  [data-mood='bad'] {
    color: var(--red-text);
  }
</style>
